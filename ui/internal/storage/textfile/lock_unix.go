//go:build unix

package textfile

import (
	"os"
	"syscall"
)

// tryLock never waits. The lock ends when the folder is closed.
func tryLock(folder *os.File, alone bool) bool {
	how := syscall.LOCK_SH
	if alone {
		how = syscall.LOCK_EX
	}
	return syscall.Flock(int(folder.Fd()), how|syscall.LOCK_NB) == nil
}
