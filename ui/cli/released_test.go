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

// released is what the first release offered to scripts, recorded from its build.
type released struct {
	Flags, Keys   map[string]string // by command
	List, Columns string
}

func readReleased(t *testing.T) (promised released, list string) {
	text, err := os.ReadFile("testdata/released.json")
	must(t, err)
	promised, list = decode[released](t, string(text)), filepath.Join(t.TempDir(), "list.csv")
	writeFile(t, list, promised.List)
	return promised, list
}

func TestTheReleasedFlagsAreAllStillThere(t *testing.T) {
	promised, _ := readReleased(t)
	for command, flags := range promised.Flags {
		help := run(t, command+" --help").want(t, exitOK).out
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
	promised, list := readReleased(t)
	for command, keys := range promised.Keys {
		paths := keyPaths([]byte(run(t, strings.Replace(command, "LIST", list, 1)).out), "")
		for key := range strings.FieldsSeq(keys) {
			if !slices.Contains(paths, key) {
				t.Errorf("%q has lost %s", command, key)
			}
		}
	}
}

func TestTheReleasedBatchColumnsKeepTheirPlacesAndEveryFigureHasOne(t *testing.T) {
	promised, list := readReleased(t)
	header, _, _ := strings.Cut(run(t, "batch", list).out, "\n")
	if !strings.HasPrefix(header, promised.Columns+",") {
		t.Errorf("the columns are\n%s\nand were\n%s", header, promised.Columns)
	}
	for _, figure := range model.Figures() {
		if !slices.Contains(strings.Split(header, ","), string(figure.Key)) {
			t.Errorf("%s has no column", figure.Key)
		}
	}
}
