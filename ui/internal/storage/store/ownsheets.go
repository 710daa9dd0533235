package store

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

// KeepsSheets reports whether the store has a catalog folder. A nil store has none.
func (s *Store) KeepsSheets() bool { return s != nil && s.sheets != "" }

// Sheets gives the paths of the sheets in the catalog folder, sound or broken, by their ids.
func (s *Store) Sheets() map[string]string {
	paths := map[string]string{}
	files, _ := sheetsAt(s.sheets) // a folder that cannot be read cannot be written to either
	for _, file := range files {
		if file != s.sheets && !IsPulleyList(file) {
			paths[strings.ToLower(idOf(file))] = file
		}
	}
	return paths
}

// SaveSheet writes a belt's sheet to the catalog folder, and gives its name. It touches no sheet of another id. For
// one of the same id it gives ErrExists, unless that still reads as last or replace is set.
func (s *Store) SaveSheet(belt *catalog.Belt, last string, replace bool) (name string, err error) {
	saving.Lock()
	defer saving.Unlock()
	path, exists := s.Sheets()[belt.ID]
	switch old, err := textfile.Read(path); {
	case exists && !replace && (err != nil || old != last):
		return s.nameOf(path), ErrExists
	case exists:
	case s.confinedTo != "" && len(newestIn(s.sheets)) >= s.most:
		return "", text.Error("this server keeps {count} sheets for each user; save over one that you no longer need", text.Count(s.most))
	default:
		path = freePath(s.sheets, belt.ID)
	}
	_ = os.MkdirAll(s.sheets, 0o700) // the write reports a failure
	return s.nameOf(path), s.hidePaths(textfile.Write(path, []byte(belt.Sheet()), textfile.Options{Private: s.confinedTo != ""}))
}

func freePath(folder, name string) string {
	path := filepath.Join(folder, name+ending)
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = filepath.Join(folder, fmt.Sprint(name, "-", n, ending))
	}
}

// WithSheets gives a server's catalog with one user's sheets added, and notices as Catalog does. A nil store adds none.
func (s *Store) WithSheets(cat *catalog.Catalog) (*catalog.Catalog, []text.Text) {
	if !s.KeepsSheets() {
		return cat, nil
	}
	shelf := shelf{catalog: cat, paths: map[string]string{}}
	for _, file := range newestIn(s.sheets) {
		if belt, err := ReadSheet(file.path); err == nil {
			shelf.add(belt, s.nameOf(file.path), false)
		} else {
			shelf.skip(file.path, s.hidePaths(err))
		}
	}
	return shelf.catalog, shelf.notices
}
