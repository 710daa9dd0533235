//go:build !unix

package textfile

import "os"

func tryLock(*os.File, bool) bool { return false }
