package textfile

import (
	"cmp"
	"crypto/rand"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"
)

var temporary = regexp.MustCompile(`^\.pitchline-[A-Z2-7]{10}\.tmp$`)

func temporaryName() string { return ".pitchline-" + rand.Text()[:10] + ".tmp" }

// openFolder fails on a pipe of that name, where os.Open would wait.
func openFolder(folder string) (*os.File, error) {
	return os.Open(folder + string(filepath.Separator) + ".")
}

// hold keeps Sweep off a folder's temporary files until it is released, or the program dies.
func hold(folder string) (release func()) {
	opened, err := openFolder(folder)
	if err != nil {
		return func() {}
	}
	tryLock(opened, false)
	return func() { _ = opened.Close() }
}

// Sweep removes the temporary files that killed runs have left in a folder. While another run
// writes there, or where no lock can tell, it removes only those untouched for an hour.
func Sweep(folder string) {
	opened, err := openFolder(folder)
	if err != nil {
		return
	}
	defer func() { _ = opened.Close() }()
	names, _ := opened.Readdirnames(-1) // what is missed goes the next time
	for _, name := range names {
		if !temporary.MatchString(name) {
			continue
		}
		path := filepath.Join(folder, name)
		if info, err := os.Lstat(path); err == nil && (tryLock(opened, true) || time.Since(info.ModTime()) > time.Hour) {
			_ = os.Remove(path)
		}
	}
}

// Create writes a new file, whole or not at all if the program is killed. It gives fs.ErrExist if the name is taken.
func Create(folder *os.Root, name string, content []byte, mode fs.FileMode) error {
	defer hold(folder.Name())()
	draft := temporaryName()
	file, err := folder.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return Cause(err)
	}
	defer func() { _ = folder.Remove(draft) }() // gone already after a rename
	_, err = file.Write(content)
	if err = cmp.Or(err, file.Close()); err != nil {
		return Cause(err)
	}
	if folder.Link(draft, name) == nil { // unlike a rename, it never replaces
		return nil
	}
	if _, err := folder.Lstat(name); err == nil {
		return fs.ErrExist
	}
	return Cause(folder.Rename(draft, name)) // FAT and some shares have no links
}
