package export

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pitchline/assets"
	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/output/drawing"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/storage/store"
)

var update = flag.Bool("update", false, "write the files in testdata anew")

// example evaluates the example that has the given file name.
func example(t *testing.T, name string) *model.Result {
	t.Helper()
	files, _ := assets.Examples.ReadDir("examples")
	for i, d := range store.Examples(catalog.Builtin()) {
		if strings.HasSuffix(files[i].Name(), "-"+name+".toml") {
			r, err := model.Evaluate(catalog.Builtin(), d)
			if err != nil {
				t.Fatal(err)
			}
			return r
		}
	}
	t.Fatalf("no example is called %s", name)
	return nil
}

func matchGolden(t *testing.T, name string, got []byte) {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *update {
		if err := os.WriteFile(path, got, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	gotLines, wantLines := strings.Split(string(got), "\n"), strings.Split(strings.ReplaceAll(string(want), "\r\n", "\n"), "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("%s:%d differs; if that is meant, run with -update\n got %s\nwant %s", path, i+1, gotLines[i], wantLines[i])
		}
	}
	if len(gotLines) != len(wantLines) {
		t.Fatalf("%s: %d lines, want %d", path, len(gotLines), len(wantLines))
	}
}

// A figure's last digits differ between processors, so the record keeps nine.
var fraction = regexp.MustCompile(`-?\d+\.\d{7,}`)

func rounded(figure []byte) []byte {
	value, _ := strconv.ParseFloat(string(figure), 64) // the pattern matches only numbers
	return strconv.AppendFloat(nil, value, 'g', 9, 64)
}

func TestReportsMatchTheirRecord(t *testing.T) {
	for _, name := range []string{"pump", "three-shafts", "gantry"} {
		t.Run(name, func(t *testing.T) {
			r := example(t, name)
			matchGolden(t, name+".txt", plainText(r, nil))
			var indented bytes.Buffer
			if err := json.Indent(&indented, append(report.JSON(r), '\n'), "", "  "); err != nil {
				t.Fatal(err)
			}
			matchGolden(t, name+".json", fraction.ReplaceAllFunc(indented.Bytes(), rounded))
		})
	}
}

func TestADrawingMatchesItsRecord(t *testing.T) {
	matchGolden(t, "pump.svg", drawing.SVG(example(t, "pump"), nil))
}

func TestAReportFollowsItsLanguageAndMeasuresItsLabels(t *testing.T) {
	const long = "The belt that this drive runs on"
	lang := &language.Language{DecimalComma: true, Translate: func(phrase language.Phrase) string {
		if phrase == "Flanges" {
			return long
		}
		return string(phrase)
	}}
	r := example(t, "pump")
	page := string(plainText(r, lang))
	sections := strings.Split(page, "\n\n")
	at := slices.IndexFunc(sections, func(section string) bool { return strings.Contains(section, long) })
	if at < 0 || !strings.Contains(page, "pitch Ø 63,66 mm") {
		t.Fatalf("no translated label, or no decimal comma, in\n%s", page)
	}
	column := len("  " + long + " ")
	for _, line := range strings.Split(sections[at], "\n")[1:] {
		if cells := []rune(line); len(cells) > 80 || len(cells) <= column || cells[column-1] != ' ' || cells[column] == ' ' {
			t.Errorf("the value does not start in column %d: %q", column, line)
		}
	}
}
