package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pitchline/model"
)

// released is what the releases offered to scripts. It is recorded from a build of the latest one
// that .ci/api names, and holds all that the earlier ones offered.
type released struct {
	Flags, Keys map[string]string // by command
	Exits       map[string]int    // by command
	Columns     string            // that batch writes for the List

	// A command names these two files as LIST and BAD_ROWS.
	List    string
	BadRows string `json:"bad_rows"`
}

func readReleased(t *testing.T) released {
	text, err := os.ReadFile("testdata/released.json")
	must(t, err)
	return decode[released](t, string(text))
}

// run runs a recorded command on the recorded files.
func (r released) run(t *testing.T, command string) outcome {
	home, args := t.TempDir(), strings.Fields(command)
	for name, content := range map[string]string{"LIST": r.List, "BAD_ROWS": r.BadRows} {
		if at := slices.Index(args, name); at >= 0 {
			args[at] = filepath.Join(home, "list.csv")
			writeFile(t, args[at], content)
		}
	}
	return runIn(home, args...)
}

func TestTheReleasedCommandsAndFlagsAreAllStillThere(t *testing.T) {
	for command, flags := range readReleased(t).Flags {
		help := run(t, command+" --help").want(t, exitOK).out
		if !strings.Contains(help, "Usage:\n  pitchline "+command) { // an unknown command gets the help of its parent
			t.Errorf("%q is no longer a command", command)
		}
		for flag := range strings.FieldsSeq(flags) {
			if !regexp.MustCompile(`(?m)^ +(-\w, )?` + flag + `[ ,]`).MatchString(help) {
				t.Errorf("%q has lost %s", command, flag)
			}
		}
	}
}

// keyPaths lists keys such as "wheels.name", with arrays left out of the path.
func keyPaths(value json.RawMessage, prefix string) (paths []string) {
	var items []json.RawMessage
	if json.Unmarshal(value, &items) == nil {
		for _, item := range items {
			paths = append(paths, keyPaths(item, prefix)...)
		}
	}
	var fields map[string]json.RawMessage
	if json.Unmarshal(value, &fields) == nil {
		for key, field := range fields {
			paths = append(append(paths, prefix+key), keyPaths(field, prefix+key+".")...)
		}
	}
	return paths
}

func TestTheReleasedJSONKeysAreAllStillThere(t *testing.T) {
	record := readReleased(t)
	for command, keys := range record.Keys {
		paths := keyPaths([]byte(record.run(t, command).out), "")
		for key := range strings.FieldsSeq(keys) {
			if !slices.Contains(paths, key) {
				t.Errorf("%q has lost %s", command, key)
			}
		}
	}
}

func TestTheReleasedExitCodesHold(t *testing.T) {
	record := readReleased(t)
	for command, want := range record.Exits {
		if got := record.run(t, command); got.code != want {
			t.Errorf("%q exits with %d, and did with %d\n%s", command, got.code, want, got.err)
		}
	}
}

func TestTheReleasedBatchColumnsKeepTheirPlacesAndEveryFigureHasOne(t *testing.T) {
	record := readReleased(t)
	header, _, _ := strings.Cut(record.run(t, "batch LIST").out, "\n")
	if !strings.HasPrefix(header+",", record.Columns+",") {
		t.Errorf("the columns are\n%s\nand were\n%s", header, record.Columns)
	}
	for _, figure := range model.Figures() {
		if !slices.Contains(strings.Split(header, ","), string(figure.Key)) {
			t.Errorf("%s has no column", figure.Key)
		}
	}
}
