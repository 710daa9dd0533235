//go:build !unix

package textfile

import (
	"io/fs"
	"os"
)

// inherit has nothing to do where a new file takes its rights from the folder.
func inherit(*os.File, fs.FileInfo) bool { return true }
