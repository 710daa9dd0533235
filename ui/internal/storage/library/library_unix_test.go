//go:build unix

package library

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"pitchline/model"
)

func TestNoNameOrLinkLeadsOutsideAndNoPipeHangs(t *testing.T) {
	l := libraryOf(t, map[string]string{"hall/pump.toml": drive, "../secret.toml": drive})
	secret := filepath.Join(filepath.Dir(l.folder), "secret.toml")
	for link, target := range map[string]string{
		"up.toml": "../secret.toml", "absolute.toml": secret, "above": "..", "hall/circle": "..", "alias.toml": "hall/pump.toml",
	} {
		must(t, os.Symlink(target, filepath.Join(l.folder, link)))
	}
	must(t, syscall.Mkfifo(filepath.Join(l.folder, "pipe.toml"), 0o600))
	wantTitles(t, "all", scan(t, l), "above", "absolute", "alias", "hall/pump", "pipe", "up")
	wantTitles(t, "broken", scan(t, l).Broken(), "above", "absolute", "pipe", "up")
	for _, name := range []string{"../secret", "library:../secret.toml", secret, "library:" + secret, "above/secret", "up", "absolute", "pipe"} {
		wantRefused(t, l, name)
	}
}

func TestAFileThatIsSwappedAfterTheScanIsRefused(t *testing.T) {
	l := libraryOf(t, map[string]string{"link.toml": drive, "pipe.toml": drive, "../secret.toml": drive})
	index := scan(t, l)
	link, pipe := filepath.Join(l.folder, "link.toml"), filepath.Join(l.folder, "pipe.toml")
	must(t, os.Remove(link))
	must(t, os.Remove(pipe))
	must(t, os.Symlink("../secret.toml", link))
	must(t, syscall.Mkfifo(pipe, 0o600))
	for _, entry := range index {
		if _, err := l.Open(entry); err == nil {
			t.Error(entry.Path, "was opened")
		}
	}
}

func TestFillingWritesThroughNoLink(t *testing.T) {
	l := libraryOf(t, map[string]string{"other.toml": drive})
	must(t, os.Symlink("../outside.toml", filepath.Join(l.folder, "pump.toml")))
	var outcome Outcome
	filler, err := Fill(l.folder, func(_ int, _ string, reported Outcome) { outcome = reported })
	must(t, err)
	defer func() { must(t, filler.Close()) }()
	err = errors.Join(filler.Add(2, "Pump", model.Design{Name: "Pump", Belt: "isync-t5"}), filler.Settle())
	if _, statErr := os.Stat(filepath.Join(l.folder, "../outside.toml")); outcome != Differs || err != nil || statErr == nil {
		t.Error(outcome, err, statErr)
	}
}
