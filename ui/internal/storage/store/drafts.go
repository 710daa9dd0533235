package store

import (
	"crypto/rand"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/textfile"
)

const mostDrafts = 10

// Draft is work in progress. Each designer writes its own, so two never overwrite each other.
type Draft struct {
	Design  model.Design
	Changed time.Time // when it was last edited

	path string
	base string // a comment line that names the file, and the state of it, that the work began from
}

const baseStart = "# Unsaved changes to "

func baseLine(file File) string {
	if file.Name == "" {
		return ""
	}
	return fmt.Sprintf("%s%q (%08x)\n", baseStart, file.Name, crc32.ChecksumIEEE([]byte(file.text)))
}

// BaseOn says which file the draft holds changes to.
func (d *Draft) BaseOn(file File) { d.base = baseLine(file) }

// IsNewerThan reports whether the draft holds changes to the file as it is now.
func (d Draft) IsNewerThan(file File) bool { return d.base != "" && d.base == baseLine(file) }

// FileOf finds the recent file that a draft holds changes to, or that holds just its design.
func (s *Store) FileOf(draft Draft) File {
	for _, name := range s.Recent() {
		if file, err := s.Open(name); err == nil && (draft.IsNewerThan(file) || draft.base == "" && file.Design.Equal(draft.Design)) {
			return file
		}
	}
	return File{}
}

func (s *Store) bookmarkPath() string { return below(s.state, "open.txt") }

// Bookmark notes the saved design that is open, for when the line drops; a zero File clears the
// note. It is a convenience, so a failure is not reported.
func (s *Store) Bookmark(file File) {
	_ = textfile.Write(s.bookmarkPath(), []byte(file.Name), textfile.Options{Private: true, Quick: true})
}

// Latest is the work to come back to: the last edited draft, or else the bookmarked design.
func (s *Store) Latest() *Draft {
	if drafts := s.Drafts(); len(drafts) > 0 {
		return &drafts[0]
	}
	name, _ := textfile.Read(s.bookmarkPath()) // no name opens no file
	file, err := s.Open(name)
	info, statErr := os.Stat(s.bookmarkPath())
	if err != nil || statErr != nil {
		return nil
	}
	return &Draft{Design: file.Design, Changed: info.ModTime(), base: baseLine(file)}
}

func (s *Store) draftFolder() string { return below(s.state, "drafts") }

// Drafts lists the drafts that can be read, newest first.
func (s *Store) Drafts() (drafts []Draft) {
	for _, entry := range newestIn(s.draftFolder()) {
		file, err := read(entry.path)
		draft := Draft{Design: file.Design, Changed: entry.changed, path: entry.path}
		if first, _, _ := strings.Cut(file.text, "\n"); strings.HasPrefix(first, baseStart) {
			draft.base = first + "\n"
		}
		if err == nil && !slices.ContainsFunc(drafts, func(d Draft) bool { return d.base == draft.base && d.Design.Equal(draft.Design) }) {
			drafts = append(drafts, draft)
		}
	}
	return drafts
}

// Keep writes a design to a draft. A zero draft gets a file of its own, in place of the oldest.
// The file bears the time of the last edit, however much later it is written again.
func (s *Store) Keep(draft *Draft, d model.Design) error {
	folder := s.draftFolder()
	if folder == "" {
		return text.Error("neither HOME nor XDG_STATE_HOME is set")
	}
	if draft.path == "" {
		if err := os.MkdirAll(folder, 0o700); err != nil {
			return textfile.Cause(err)
		}
		drafts := newestIn(folder)
		for _, old := range drafts[min(len(drafts), mostDrafts-1):] {
			Draft{path: old.path}.Discard()
		}
		draft.path = filepath.Join(folder, rand.Text()[:10]+ending)
	}
	if draft.Changed.IsZero() || !draft.Design.Equal(d) {
		draft.Design, draft.Changed = d, time.Now()
	}
	if err := textfile.Write(draft.path, append([]byte(draft.base), designfile.TOML(d)...), textfile.Options{Private: true, Quick: true}); err != nil {
		return s.hidePaths(err)
	}
	_ = os.Chtimes(draft.path, draft.Changed, draft.Changed) // only the order depends on it
	return nil
}

// Discard removes the draft. One that stays is only offered once more.
func (d Draft) Discard() { _ = os.Remove(d.path) }
