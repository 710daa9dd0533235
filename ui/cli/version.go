package cli

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model/text"
)

// A release build sets these with the linker. Other builds take the commit from Go's build information.
var version, commit = "0.1.0", ""

// The text is made only when asked for, as it reads the catalog.
func init() { cobra.AddTemplateFunc("versionText", versionText) }

func versionLine() string {
	revision := commit
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				revision = cmp.Or(revision, setting.Value)
			}
		}
	}
	return fmt.Sprintf("%s (commit %.12s)", version, cmp.Or(revision, "not recorded"))
}

func versionText() string {
	belts := catalog.Builtin().Belts()
	var lines strings.Builder
	fmt.Fprintf(&lines, "pitchline %s\n%s", versionLine(), text.Plural(len(belts), "catalog: {count} belt", "catalog: {count} belts"))
	for i, belt := range belts {
		if i == 0 || belts[i-1].Range != belt.Range {
			fmt.Fprintf(&lines, "\n  %s, %s: %s", belt.Maker, belt.Range, belt.Profile)
		} else {
			lines.WriteString(", " + belt.Profile)
		}
	}
	return lines.String() + "\n"
}
