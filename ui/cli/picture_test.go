//go:build linux

package cli

import (
	"flag"
	"os"
	"strings"
	"testing"
)

var updatePicture = flag.Bool("update-picture", false, "rewrite the README's picture")

func TestTheREADMEsPictureIsCurrent(t *testing.T) {
	const path = "../../docs/workbench.svg"
	cmd := binary(t, t.TempDir(), strings.Fields(brokenAT5)...)
	cmd.Env = append(cmd.Env, "TERM=xterm-256color")
	term := onTerminal(t, cmd)
	term.Await("FAIL 2 rules", "q quit")
	if *updatePicture {
		writeFile(t, path, term.SVG())
	}
	if kept, err := os.ReadFile(path); err != nil || string(kept) != term.SVG() {
		t.Errorf(`the workbench has changed; run "make screenshot" (%v)`, err)
	}
}
