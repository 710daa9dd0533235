package store

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
	"time"

	"pitchline/model"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/textfile"
)

const mostDrafts = 10

// Draft is work in progress. Each designer writes its own, so two never overwrite each other.
type Draft struct {
	Design  model.Design
	Changed time.Time

	path string
}

func (s *Store) draftFolder() string { return below(s.state, "drafts") }

// Drafts lists the drafts that can be read, newest first.
func (s *Store) Drafts() (drafts []Draft) {
	for _, entry := range newestIn(s.draftFolder()) {
		if file, err := read(entry.path); err == nil {
			drafts = append(drafts, Draft{file.Design, entry.changed, entry.path})
		}
	}
	return drafts
}

// Keep writes a design to a draft. A zero draft gets a file of its own, in place of the oldest.
func (s *Store) Keep(draft *Draft, d model.Design) error {
	folder := s.draftFolder()
	if folder == "" {
		return errors.New("neither HOME nor XDG_STATE_HOME is set")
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
	draft.Design = d
	return s.hidePaths(textfile.Write(draft.path, designfile.TOML(d), textfile.Options{Private: true, Quick: true}))
}

// Discard removes the draft. One that stays is only offered once more.
func (d Draft) Discard() { _ = os.Remove(d.path) }
