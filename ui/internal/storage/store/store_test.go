package store

import (
	"errors"
	"io/fs"
	"strings"
	"testing"

	"pitchline/assets"
	"pitchline/catalog"
	"pitchline/model"
)

func TestEveryExampleIsSound(t *testing.T) {
	files, _ := fs.ReadDir(assets.Examples, "examples")
	examples := Examples(catalog.Builtin())
	for _, d := range examples {
		if r, err := model.Evaluate(catalog.Builtin(), d); err != nil || r.Verdict() != model.Pass || !r.Safety.Known || d.Name == "" {
			t.Errorf("%s: %v", d.Name, err)
		}
	}
	if len(examples) != len(files) {
		t.Errorf("%d of %d examples open", len(examples), len(files))
	}
}

func TestANameCannotLeaveAConfinedStore(t *testing.T) {
	folder := t.TempDir()
	s := Confined(folder, 5)
	for _, name := range []string{"../x", "/etc/x", `..\x`, "..", ".toml", "a/b", "~/x", "a\x00", " ", strings.Repeat("a", 200)} {
		if _, err := s.Save(name, model.Design{}, File{}, true); err == nil {
			t.Errorf("%q was saved", name)
		}
	}
	if _, err := s.Open("absent"); err == nil || strings.Contains(err.Error(), folder) {
		t.Error(err)
	}
}

func TestSavingNeverReplacesWhatWasNotSeen(t *testing.T) {
	s := Confined(t.TempDir(), 1)
	mine, err := s.Save("pump", model.Design{Z1: 20}, File{}, false)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := s.Save("pump", model.Design{Z1: 21}, mine, false); err != nil {
		t.Fatal(err)
	}
	for _, last := range []File{mine, {}} {
		if _, err := s.Save("pump", model.Design{Z1: 22}, last, false); !errors.Is(err, ErrExists) {
			t.Error(err)
		}
	}
	if _, err := s.Save("second", model.Design{}, File{}, false); err == nil || !strings.Contains(err.Error(), "keeps 1 designs") {
		t.Error(err)
	}
	if file, _ := s.Open("pump"); file.Design.Z1 != 21 {
		t.Error(file)
	}
}

func TestOnlyTheLatestDraftsAreKept(t *testing.T) {
	s := Local(Folders{State: t.TempDir()})
	for teeth := range 15 {
		if err := s.Keep(&Draft{}, model.Design{Z1: 20 + teeth}); err != nil {
			t.Fatal(err)
		}
	}
	if drafts := s.Drafts(); len(drafts) != mostDrafts {
		t.Error(len(drafts))
	}
}
