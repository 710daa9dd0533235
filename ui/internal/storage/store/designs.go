package store

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/textfile"
)

const ending = ".toml"

// Store holds one person's designs and drafts.
type Store struct {
	home, state string
	sheets      string // the catalog folder
	// A confined store knows designs by name alone, and keeps up to most of them in one folder.
	confinedTo string
	most       int
}

// Local is the store of someone at their own computer, who names designs by their paths.
func Local(folders Folders) *Store {
	return &Store{home: folders.Home, state: folders.State, sheets: below(folders.Config, "catalog")}
}

// Confined is a store that reaches nothing outside a folder.
func Confined(folder string, mostDesigns int) *Store {
	return &Store{state: folder, sheets: filepath.Join(folder, "catalog"), confinedTo: filepath.Join(folder, "designs"), most: mostDesigns}
}

// File is a saved design as it was last read or written.
type File struct {
	Name   string
	Design model.Design
	// Source is the name of the library's file that this is a copy of. A copy has no Name until it is saved.
	Source string
	// Note tells the user which design a name was taken for. It may be nil.
	Note text.Text

	text string
}

// CopyOf is a library's design. Saving it keeps the comments of its content.
func CopyOf(source string, design model.Design, content string) File {
	return File{Source: source, Design: design, text: content}
}

// Doubts names the file's values that could be read in two ways.
func (f File) Doubts() []text.Text { return designfile.Doubts(f.text) }

// ErrExists says that saving would replace something that the user has not seen.
var ErrExists = text.Error("exists")

// Path is where a name leads. A name without an ending gets the usual one.
func (s *Store) Path(name, usualEnding string) (string, error) {
	name = strings.TrimSpace(name)
	if name == "" {
		return "", text.Error("name: is empty; type one")
	}
	if s.confinedTo != "" {
		name = strings.TrimSuffix(name, usualEnding)
		odd := func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(" ._-+", r)
		}
		if strings.ContainsFunc(name, odd) || !filepath.IsLocal(name) || name[0] == '.' || name[0] == '-' || len(name) > 100 {
			return "", text.Error("name: {name} is not a design's name; use up to 100 letters, digits, spaces and . _ - +, and no path", text.Quoted(name, 60))
		}
		return filepath.Join(s.confinedTo, name+usualEnding), nil
	}
	name = s.fromHome(name)
	if !strings.EqualFold(filepath.Ext(name), usualEnding) {
		name += usualEnding
	}
	return filepath.Abs(name)
}

// nameOf is the reverse of Path. It tells a remote user nothing of the server's folders.
func (s *Store) nameOf(path string) string {
	if s.confinedTo != "" {
		return strings.TrimSuffix(filepath.Base(path), ending)
	}
	return path
}

func (s *Store) hidePaths(err error) error {
	if err == nil || s.confinedTo == "" {
		return err
	}
	separator := string(filepath.Separator)
	hider := strings.NewReplacer(s.confinedTo+separator, "", s.state+separator, "")
	return text.Reworded(text.Func(func(p text.Printer) string { return hider.Replace(p.Say(text.Of(err))) }))
}

// Has reports whether Open would find something to read.
func (s *Store) Has(name string) bool {
	isThere := func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && !info.IsDir()
	}
	path, err := s.Path(name, ending)
	return err == nil && (isThere(path) || s.confinedTo == "" && isThere(name))
}

// Open reads a design.
func (s *Store) Open(name string) (File, error) {
	path, err := s.Path(name, ending)
	if err != nil {
		return File{}, err
	}
	if _, err := os.Stat(path); err != nil && s.confinedTo == "" {
		path = name // a design may have any ending, or be a pipe
	}
	file, err := read(path)
	if full, absErr := filepath.Abs(path); absErr == nil {
		path = full
	}
	file.Name = s.nameOf(path)
	return file, s.hidePaths(err)
}

func read(path string) (File, error) {
	content, err := textfile.Read(path)
	if err != nil {
		return File{}, err
	}
	design, err := designfile.Parse(content)
	if err != nil {
		return File{}, text.At(text.Verbatim(path), err)
	}
	return File{Name: path, Design: design, text: content}, nil
}

// saving makes looking and writing one step for the connections of a server.
var saving sync.Mutex

// Save writes a design. Unless replace is set, it gives ErrExists for any file that is there,
// other than last, unchanged since. The comments and unchanged lines of last are kept.
func (s *Store) Save(name string, d model.Design, last File, replace bool) (File, error) {
	path, err := s.Path(name, ending)
	if err != nil {
		return last, err
	}
	if name == last.Name && filepath.IsAbs(name) && isRegular(name) {
		path = name // it was opened under another ending
	}
	saving.Lock()
	defer saving.Unlock()
	old, err := textfile.Read(path)
	_, statErr := os.Lstat(path)
	switch isNew := statErr != nil; {
	case !isNew && !replace && (err != nil || s.nameOf(path) != last.Name || old != last.text):
		return last, ErrExists
	case isNew && s.confinedTo != "" && len(newestIn(s.confinedTo)) >= s.most:
		return last, text.Error("this server keeps {count} designs for each user; save over one that you no longer need", text.Count(s.most))
	case isNew && s.confinedTo != "":
		_ = os.MkdirAll(s.confinedTo, 0o700) // the write reports a failure
	}
	content := designfile.Update(last.text, d)
	if err := textfile.Write(path, textfile.StyleOf(path).File(content), textfile.Options{Private: s.confinedTo != ""}); err != nil {
		return last, s.hidePaths(err)
	}
	return File{Name: s.nameOf(path), Design: d, text: string(content)}, nil
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

const mostRecent = 10

// Recent names the designs that were last opened or saved; in a confined store, all of them.
func (s *Store) Recent() (names []string) {
	if s.confinedTo != "" {
		for _, entry := range newestIn(s.confinedTo) {
			names = append(names, s.nameOf(entry.path))
		}
		return names
	}
	list, _ := textfile.Read(below(s.state, "recent.txt")) // there is none at first
	return slices.DeleteFunc(strings.Split(list, "\n"), func(path string) bool {
		_, err := os.Stat(path)
		return err != nil
	})
}

// Remember puts a file first in Recent. The list is a convenience, so a failure is not reported.
func (s *Store) Remember(file File) {
	if s.confinedTo != "" || os.MkdirAll(s.state, 0o700) != nil {
		return
	}
	names := slices.Insert(slices.DeleteFunc(s.Recent(), func(name string) bool { return name == file.Name }), 0, file.Name)
	_ = textfile.Write(below(s.state, "recent.txt"), []byte(strings.Join(names[:min(len(names), mostRecent)], "\n")),
		textfile.Options{Private: true, Quick: true})
}

type entry struct {
	path    string
	changed time.Time
}

// newestIn lists a folder's designs. A missing folder has none.
func newestIn(folder string) (entries []entry) {
	files, _ := os.ReadDir(folder)
	for _, file := range files {
		if info, err := file.Info(); err == nil && strings.HasSuffix(file.Name(), ending) && file.Type()&fs.ModeDir == 0 {
			entries = append(entries, entry{filepath.Join(folder, file.Name()), info.ModTime()})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return b.changed.Compare(a.changed) })
	return entries
}
