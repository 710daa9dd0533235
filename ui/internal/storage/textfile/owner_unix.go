//go:build unix

package textfile

import (
	"io/fs"
	"os"
	"syscall"
)

// inherit gives a new file the owner and group of the old, and reports whether a rename
// then loses nothing. It would part the old file from its other names.
func inherit(file *os.File, old fs.FileInfo) bool {
	stat, ok := old.Sys().(*syscall.Stat_t)
	return !ok || stat.Nlink <= 1 && file.Chown(int(stat.Uid), int(stat.Gid)) == nil
}
