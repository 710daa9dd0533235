package store

import (
	"os"

	"github.com/pelletier/go-toml/v2"

	"pitchline/ui/internal/storage/textfile"
)

const settingsFormat = 1

// Drawing is the kind of character that pictures are made of.
type Drawing string

// The kinds of drawing.
const (
	Braille Drawing = "braille"
	Blocks  Drawing = "blocks"
)

// Units names a system of units.
type Units string

// The systems of units.
const (
	Metric   Units = "metric"
	Imperial Units = "imperial"
)

// Settings are what a user has chosen in the designer. A value that is empty or unknown is no choice.
type Settings struct {
	Drawing  Drawing `toml:"drawing,omitempty"`
	Units    Units   `toml:"units,omitempty"`
	Language string  `toml:"language,omitempty"` // its code, such as "de"
}

type settingsFile struct {
	Format int `toml:"format"`
	Settings
}

func (s *Store) settingsPath() string { return below(s.state, "settings.toml") }

// readSettings takes a missing or broken file for an empty one.
func (s *Store) readSettings() (file settingsFile) {
	if !isRegular(s.settingsPath()) {
		return file
	}
	content, err := textfile.Read(s.settingsPath())
	if err != nil || toml.Unmarshal([]byte(content), &file) != nil {
		return settingsFile{Format: file.Format}
	}
	return file
}

// Settings gives the choices that were kept. Those of a newer format are not read.
func (s *Store) Settings() Settings {
	if file := s.readSettings(); file.Format <= settingsFormat {
		return file.Settings
	}
	return Settings{}
}

// ChangeSettings reads the file afresh, so that another window's choices stay, and leaves one of a
// newer format alone. It is a convenience, so a failure is not reported.
func (s *Store) ChangeSettings(change func(*Settings)) {
	file := s.readSettings()
	if file.Format > settingsFormat || s.settingsPath() == "" {
		return
	}
	file.Format = settingsFormat
	change(&file.Settings)
	if content, err := toml.Marshal(file); err == nil && os.MkdirAll(s.state, 0o700) == nil {
		_ = textfile.Write(s.settingsPath(), content, textfile.Options{Private: true, Quick: true})
	}
}
