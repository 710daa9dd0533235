package textfile

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"pitchline/model/text"
)

// Options say how a file is written.
type Options struct {
	Private bool // a new file is for its owner alone
	Quick   bool // do not wait for the disk: safe against a kill, but not against a power cut
}

// Write replaces a file with content, whole or not at all. Its mode, owner, group and hard links stay.
func Write(path string, content []byte, options Options) error {
	return Stream(path, options, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// Stream is Write for content that is made piece by piece. An error from fill leaves the old file.
func Stream(path string, options Options, fill func(io.Writer) error) error {
	err := replace(path, options, fill)
	if cause := Cause(err); !errors.Is(cause, err) {
		return text.Error("cannot write {path}: {cause}", text.Terms{"path": text.Verbatim(path), "cause": text.Of(cause)})
	}
	return err
}

func replace(path string, options Options, fill func(io.Writer) error) error {
	mode := fs.FileMode(0o666)
	if options.Private {
		mode = 0o600
	}
	old, err := os.Stat(path)
	exists := err == nil
	if exists {
		// A rename would replace a read-only file, a device or a pipe; opening it respects all three.
		target, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		if !old.Mode().IsRegular() {
			return cmp.Or(fill(target), target.Close())
		}
		_ = target.Close() // nothing was written
		path, err = filepath.EvalSymlinks(path)
		if err != nil {
			return err
		}
	}
	folder := filepath.Dir(path)
	Sweep(folder)
	defer hold(folder)()
	draft, err := os.OpenFile(filepath.Join(folder, temporaryName()), os.O_RDWR|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }() // gone already after a rename
	inPlace := exists && !inherit(draft, old)
	if exists {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	err = fill(draft)
	if err == nil && !options.Quick {
		err = draft.Sync()
	}
	if err == nil && inPlace {
		return errors.Join(overwrite(path, draft), draft.Close())
	}
	if err := cmp.Or(err, draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// overwrite copies finished content into a file that must stay the same file. The part beyond
// the old end goes first, so that a full disk leaves the old content.
func overwrite(path string, content *os.File) (err error) {
	target, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, target.Close()) }()
	oldSize, oldErr := target.Seek(0, io.SeekEnd)
	size, err := content.Seek(0, io.SeekEnd)
	if err := errors.Join(err, oldErr); err != nil {
		return err
	}
	if _, err := io.Copy(target, io.NewSectionReader(content, oldSize, max(size-oldSize, 0))); err != nil {
		return errors.Join(err, target.Truncate(oldSize))
	}
	if _, err := io.Copy(io.NewOffsetWriter(target, 0), io.NewSectionReader(content, 0, min(size, oldSize))); err != nil {
		return err
	}
	return errors.Join(target.Truncate(size), target.Sync())
}
