package cli

import (
	"cmp"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra/doc"
)

var manFolder = flag.String("man-folder", "", "keep the man pages in this folder")

// TestManPages also makes the pages for the packages, which keeps their generator out of the program.
func TestManPages(t *testing.T) {
	folder, root := cmp.Or(*manFolder, t.TempDir()), new(session).rootCommand()
	root.DisableAutoGenTag = true
	must(t, doc.GenManTree(root, &doc.GenManHeader{Section: "1", Source: "Pitchline", Manual: "Pitchline manual"}, folder))
	for page, want := range map[string]string{"pitchline.1": "Exit codes", "pitchline-check.1": "start-torque", "pitchline-serve.1": "authorized-keys"} {
		if text, err := os.ReadFile(filepath.Join(folder, page)); err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q: %v", page, want, err)
		}
	}
}
