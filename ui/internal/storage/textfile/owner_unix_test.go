//go:build unix

package textfile

import (
	"errors"
	"os"
	"syscall"
	"testing"
)

func TestAReplacedFileKeepsItsOwnerAndLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	uid, gid := os.Getuid(), os.Getgid()
	if uid == 0 {
		uid, gid = 1234, 5678
	}
	var stat syscall.Stat_t
	err := errors.Join(Write("a", nil, Options{}), os.Chown("a", uid, gid), Write("a", []byte("old"), Options{}), syscall.Stat("a", &stat), os.Link("a", "b"))
	if err != nil || int(stat.Uid) != uid || int(stat.Gid) != gid {
		t.Fatal(err, stat.Uid, stat.Gid)
	}
	for _, want := range []string{"much longer", "short"} {
		err := Write("a", []byte(want), Options{})
		if got, _ := Read("b"); err != nil || got != want {
			t.Error(err, got)
		}
	}
}
