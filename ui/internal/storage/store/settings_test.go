package store

import (
	"os"
	"path/filepath"
	"testing"
)

func withSettings(t *testing.T, content string) *Store {
	t.Helper()
	s := Confined(t.TempDir(), 1)
	if err := os.WriteFile(s.settingsPath(), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestSettingsOfFormat1AreReadAndChangedOneByOne(t *testing.T) {
	fixture, err := os.ReadFile("testdata/settings-1.toml")
	if err != nil {
		t.Fatal(err)
	}
	s := withSettings(t, string(fixture))
	s.ChangeSettings(func(settings *Settings) { settings.Drawing = Braille })
	if got, want := s.Settings(), (Settings{Braille, Imperial, "de"}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBrokenSettingsAreNoChoiceAndAreReplaced(t *testing.T) {
	for _, content := range []string{"", "units = 'imperial'\ndrawing = ", "\x00\xff", "units = 3", "format = 'one'"} {
		s := withSettings(t, content)
		if got := s.Settings(); got != (Settings{}) {
			t.Errorf("%q gives %v", content, got)
		}
		s.ChangeSettings(func(settings *Settings) { settings.Language = "it" })
		if got := s.Settings(); got != (Settings{Language: "it"}) {
			t.Errorf("%q becomes %v", content, got)
		}
	}
}

func TestSettingsOfANewerFormatAreLeftAlone(t *testing.T) {
	for _, newer := range []string{"format = 2\nunits = 'imperial'\n", "format = 2\nunits = [1]\n"} {
		s := withSettings(t, newer)
		s.ChangeSettings(func(settings *Settings) { settings.Drawing = Blocks })
		if kept, _ := os.ReadFile(s.settingsPath()); string(kept) != newer || s.Settings() != (Settings{}) {
			t.Errorf("the file is %q and gives %v", kept, s.Settings())
		}
	}
}

func TestASettingIsKeptBeforeAnythingElseHasMadeTheFolder(t *testing.T) {
	s := Confined(filepath.Join(t.TempDir(), "new user"), 5)
	s.ChangeSettings(func(settings *Settings) { settings.Language = "de" })
	if got := s.Settings().Language; got != "de" {
		t.Errorf("the language is %q", got)
	}
}
