package batch

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/wording"
)

// rateAs gives the complaints and the remarks apart.
func rateAs(list string, options Options) (out string, tally Tally, complaints, remarks string, err error) {
	var written strings.Builder
	options.Catalog = catalog.Builtin()
	options.Complain = func(err error) { complaints += err.Error() + "\n" }
	options.Tell = func(remark text.Text) { remarks += text.Printer{}.Say(remark) + "\n" }
	tally, err = Rate(context.Background(), strings.NewReader(list), &written, options)
	return written.String(), tally, complaints, remarks, err
}

func rate(text string, format Format) (out string, tally Tally, complaints string, err error) {
	out, tally, complaints, _, err = rateAs(text, Options{Format: format})
	return out, tally, complaints, err
}

const titles, row = "name,belt,z1,z2,center,rpm,power\n", "Rührer,elaflex-at10,25,25,625,1200,1.5\n"

// 1.5 kW at 25 × 10 × 1200/60000 = 5 m/s is 300 N.
var dialects = map[string]string{
	"plain":           titles + row,
	"semicolons":      "Name;BELT;Z1;Z2;Center;RPM;Power\r\nR\xfchrer;ELAFLEX-AT10;25;25;625;1200;1,5\r\n",
	"tabs":            strings.ReplaceAll(titles+row, ",", "\t"),
	"declared":        "\ufeffsep=|\n" + strings.ReplaceAll(titles+row, ",", "|"),
	"title and gaps":  "Plant 2, all belt drives\n,,,\n\n" + titles + ",,,,,,\n" + row + "\n\n",
	"units in titles": "name,belt,z1 [-],z2 [teeth],Centre distance (cm),Speed [1/min],\"Power\n[W]\"\nRührer,elaflex-at10,25,25,62.5,1200,1500\n",
	"units in keys":   "name,belt,z1,z2,center_mm,rpm,power in W\nRührer,elaflex-at10,25,25,625,1 200,1.5 kW\n",
	"quoted comma":    titles + ` "Rührer","elaflex-at10",25,25,625,1200,"1,5"`,
}

func TestEveryDialectGivesTheSameResult(t *testing.T) {
	for name, text := range dialects {
		out, _, complaints, err := rate(text, JSON)
		var got struct {
			Force   float64 `json:"force_n"`
			Length  float64 `json:"belt_length_mm"`
			Columns map[string]string
		}
		_ = json.Unmarshal([]byte(out), &got)
		if err != nil || complaints != "" || got.Force != 300 || got.Length != 1500 || got.Columns["name"]+got.Columns["Name"] != "Rührer" {
			t.Errorf("%s: %+v, %v %s", name, got, err, complaints)
		}
	}
}

func TestTheOutputSpeaksTheInputsDialectAndReadsBack(t *testing.T) {
	out, _, _, _ := rate(dialects["semicolons"], CSV)
	if !strings.HasPrefix(out, "\ufeffName;BELT;") || !strings.Contains(out, "Rührer;ELAFLEX-AT10;25;25;625;1200;1,5;pass;") ||
		regexp.MustCompile(`\d\.\d`).MatchString(out) {
		t.Error(out)
	}
	if _, tally, complaints, err := rate(out, CSV); err != nil || tally.Rows != 1 || tally.Rated[wording.Passed] != 1 {
		t.Error(tally, complaints, err)
	}
}

func TestABadRowIsNamedAndStopsNoOther(t *testing.T) {
	bad := []string{"a,isync-t5,20.5,40,150,1000,1\n", "\"open,isync-t5,20,40,150,1000,1\n", "\"b\",isync-t5,20,40,150,1000,1,5\n"}
	out, tally, complaints, err := rate(titles+strings.Join(bad, "")+"weak,isync-t5,8,40,150,1000,1\n"+row, CSV)
	for _, want := range []string{"line 2: z1: 20.5", "line 3: a cell starts with a quote", "line 4: has 8 cells"} {
		if !strings.Contains(complaints, want) || !strings.Contains(out, want) {
			t.Errorf("%q is not in\n%s", want, complaints)
		}
	}
	if err != nil || tally.Summary().String() != "5 rows: 1 passed, 0 warned, 1 failed, 0 unloaded, 3 unreadable" {
		t.Error(tally, err)
	}
}

func TestWhatCouldBeMisreadIsSaid(t *testing.T) {
	for text, want := range map[string]string{
		"belt;z1;z2;center;power\nisync-t5;20;40;1.200;5": "could mean 1200 or 1.2", "belt,z1,z2,center,Powr\nisync-t5,20,40,150,9": `--column "Powr=power"`,
		"belt,z1,Power [XW]\n": `column "Power [XW]"`, "belt,z1,Z1\n": "both give z1", "x,y\n1,2": "no header",
		"z1,z2\n1,2": `named "belt"`, titles: "no drives",
	} {
		_, _, complaints, err := rate(text, CSV)
		if err != nil {
			complaints += err.Error()
		}
		if !strings.Contains(complaints, want) {
			t.Errorf("%q: %s", text, complaints)
		}
	}
}

func TestNoCellBecomesAFormulaOrAControlCode(t *testing.T) {
	out, _, _, _ := rate("=t,a,b,c,d,"+titles+"=1+1, @x,-2+3,-5,\"x\x1b[2J\ny\","+row, CSV)
	rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
	if err != nil || rows[0][0] != "'=t" || strings.Join(rows[1][:5], "|") != "'=1+1|' @x|'-2+3|-5|x?[2J\ny" {
		t.Errorf("%q, %v", rows, err)
	}
}

func TestAListBeyondTheLimitIsRefused(t *testing.T) {
	atLimit := titles + strings.Repeat("x\n", mostRows)
	if first, second := CheckLength(strings.NewReader(atLimit), nil), CheckLength(strings.NewReader(atLimit+row), nil); first != nil || second == nil {
		t.Error(first, second)
	}
}

func FuzzBatch(f *testing.F) {
	for _, text := range dialects {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		out, tally, _, err := rate(text, CSV)
		if err != nil {
			return
		}
		l, _ := openList(strings.NewReader(text), Options{})
		defer l.close()
		reader := csv.NewReader(strings.NewReader(strings.TrimPrefix(out, "\ufeff")))
		reader.Comma, reader.FieldsPerRecord = rune(l.separator), -1
		rows, err := reader.ReadAll()
		if err != nil || len(rows) < tally.Rows+1 || strings.Contains(out, "\x1b") {
			t.Fatalf("%d rows of %d: %v\n%s", len(rows), tally.Rows+1, err, out)
		}
	})
}

func TestFiguresKeepSixDecimals(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", 120: "120", 1.5: "1.5", 0.0000024: "0.000002", 9.9999996: "10", 20.0300001: "20.03", -1.25: "-1.25", 3e12: "3000000000000",
	} {
		if got := sixDecimals(value, '.'); got != want {
			t.Errorf("%v gives %s", value, got)
		}
	}
}
