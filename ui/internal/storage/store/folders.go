// Package store keeps what outlives a run: designs, drafts, own sheets and enquiries.
package store

import (
	"cmp"
	"path/filepath"
	"runtime"
)

// Folders are the user's own. One is "" when the environment names no place for it.
type Folders struct{ Home, Config, State, Data string }

// FoldersOf follows XDG, and the usual places on Windows and macOS where XDG is not set.
func FoldersOf(getenv func(string) string) Folders {
	home := cmp.Or(getenv("HOME"), getenv("USERPROFILE"))
	config, state, data := below(home, ".config"), below(home, ".local/state"), below(home, ".local/share")
	switch runtime.GOOS {
	case "windows":
		config, state, data = getenv("APPDATA"), getenv("LOCALAPPDATA"), getenv("APPDATA")
	case "darwin":
		config = below(home, "Library/Application Support")
		state, data = config, config
	}
	own := func(variable, usual string) string {
		if folder := getenv(variable); filepath.IsAbs(folder) { // XDG says to ignore a relative one
			return below(folder, "pitchline")
		}
		return below(usual, "pitchline")
	}
	return Folders{home, own("XDG_CONFIG_HOME", config), own("XDG_STATE_HOME", state), own("XDG_DATA_HOME", data)}
}

// below keeps a missing folder from turning into the current one.
func below(folder, name string) string {
	if folder == "" {
		return ""
	}
	return filepath.Join(folder, name)
}
