package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	gossh "golang.org/x/crypto/ssh"
)

// The files under testdata/format1 were written by the first release.
func copyOfFormat1(t *testing.T, folder, to string) string {
	must(t, os.CopyFS(to, os.DirFS(filepath.Join("testdata", "format1", folder))))
	return to
}

func TestAServersFolderOfFormat1Opens(t *testing.T) {
	data := copyOfFormat1(t, "server", t.TempDir())
	fitter := startServer(t, data, "--passwords", filepath.Join(data, "passwords.txt")).connect("fitter", gossh.Password("belt and braces"))
	fitter.run("check press --json").want(t, exitOK, `"isync-t10"`, `"z1":18`)
	term, _ := fitter.designer("xterm", "")
	term.Await("[Design]", "iSync T10", "21 teeth") // the draft

	run(t, "enquiries --data", data).want(t, exitOK, "Visitor,Example Works,visitor@example.com,Rückruf", "U 440 T5 / 12")
	run(t, "enquiries --data", data, "--pdf", t.TempDir()).want(t, exitOK, "no consent is recorded")
}

func TestADraftOfFormat1Opens(t *testing.T) {
	home := t.TempDir()
	copyOfFormat1(t, "drafts", filepath.Join(home, ".local", "state", "pitchline", "drafts"))
	term := onTerminal(t, binary(t, home))
	term.Await("Continue: iSync AT5")
	term.Press(strings.Repeat(down, 6)+enter, "[Design]", "23 teeth", "60 teeth", "1.1 kW")
}
