package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pitchline/model/text"
)

// Folder is what a folder on the user's own computer holds, by name and without hidden entries.
type Folder struct {
	Path             string // absolute
	Folders, Designs []string
}

// CanBrowse reports whether the store's user may see this computer's folders.
func (s *Store) CanBrowse() bool { return s.confinedTo == "" }

// Browse reads a folder.
func (s *Store) Browse(path string) (Folder, error) {
	if !s.CanBrowse() {
		return Folder{}, text.Error("this server shows no folders")
	}
	path, err := filepath.Abs(s.fromHome(path))
	if err != nil {
		return Folder{}, err
	}
	entries, err := os.ReadDir(path)
	if failure, is := errors.AsType[*fs.PathError](err); is {
		err = failure.Err
	}
	if err != nil {
		return Folder{}, text.Error("cannot read the folder {folder}: {cause}", text.Terms{"folder": text.Verbatim(path), "cause": text.Of(err)})
	}
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int {
		return strings.Compare(strings.ToLower(a.Name()), strings.ToLower(b.Name()))
	})
	folder := Folder{Path: path}
	for _, entry := range entries {
		switch name, kind := entry.Name(), kindOf(path, entry); {
		case strings.HasPrefix(name, "."):
		case kind.IsDir():
			folder.Folders = append(folder.Folders, name)
		case kind.IsRegular() && strings.EqualFold(filepath.Ext(name), ending):
			folder.Designs = append(folder.Designs, name)
		}
	}
	return folder, nil
}

// kindOf follows a link, unless it is broken.
func kindOf(folder string, entry fs.DirEntry) fs.FileMode {
	if entry.Type()&fs.ModeSymlink != 0 {
		if target, err := os.Stat(filepath.Join(folder, entry.Name())); err == nil {
			return target.Mode()
		}
	}
	return entry.Type()
}

func (s *Store) fromHome(name string) string {
	if rest, atHome := strings.CutPrefix(name, "~/"); atHome && s.home != "" {
		return filepath.Join(s.home, rest)
	}
	return name
}
