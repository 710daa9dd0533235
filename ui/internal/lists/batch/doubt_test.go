package batch

import (
	"bytes"
	"encoding/csv"
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"pitchline/ui/internal/wording"
)

func TestMain(m *testing.M) {
	// Property tests are seeded; -rapid.seed on the command line still wins.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// firstRow gives the rated row by its titles. A list that is refused has the verdict "refused".
func firstRow(list string) map[string]string {
	out, _, _, err := rate(list, CSV)
	if err != nil {
		return map[string]string{"verdict": "refused", "message": err.Error()}
	}
	reader := csv.NewReader(strings.NewReader(strings.TrimPrefix(out, "\ufeff")))
	if reader.Comma = ';'; strings.HasPrefix(list, "PK") {
		reader.Comma = ','
	}
	rows, _ := reader.ReadAll()
	cells := map[string]string{}
	for i, title := range rows[0] {
		cells[title] = rows[1][i]
	}
	return cells
}

// 25 mm of AT10 on 20 teeth carry about 5 kW at 1450 rpm.
const soundTitles, soundCells = "belt;width;z1;z2;center;rpm;", "elaflex-at10;25;20;40;500;1450;"

func TestDoubtStandsInTheRow(t *testing.T) {
	for _, c := range []struct{ titles, cells, verdict, said string }{
		{"Power %;kW", "0,8;15", "fail", ""},
		{"Power;kW", "2;15", "warn", `"2" under "Power", but "15" under "kW"`},
		{"Power;HP", "2,2;3", "pass", ""},
		{"power;Nm", "2;90", "warn", `"90" under "Nm"`},
		{"power;Nameplate [kW]", "2;15", "warn", `"15" under "Nameplate [kW]"`},
		{"kW (idle)", "0,2", "error", "has no load"},
		{"kW (motor)", "2", "pass", ""},
		{"Foo", "15", "warn", `"15" under "Foo"`},
		{"Pos;Year", "15;2019", "pass", ""},
		{"power;Amb. temp (°C)", "2;130", "warn", `"130" under "Amb. temp (°C)"`},
		{"power;Max temp", "2;130", "warn", `"130" under "Max temp"`},
		{"power;Raumtemperatur", "2;130", "warn", "Raumtemperatur"},
		{"power;Raumtemperatur", "2;35", "pass", ""},
		{"power;Raumtemperatur", "2;20 bis 130", "warn", "Raumtemperatur"},
		{"power;Remark", "2;in the oven, 130 °C", "warn", "temperature"},
		{"power;Betr.-Faktor", "2;1,4", "warn", "service_factor"},
		{"power;Factor [%]", "2;150", "warn", "service_factor"},
		{"power;Idler dia", "2;40", "warn", `"40" under "Idler dia"`},
		{"power;Max. Drehmoment", "2;80", "warn", "peak_torque"},
		{"power;Bremsmoment", "2;80", "warn", "peak_torque"},
		{"power;Machine", "2;compresor", "warn", `"compresor" under "Machine"`},
		{"power;Machine", "2;Pump 3", "pass", ""},
		{"power;Machine", "2;Pump A", "pass", ""},
		{"power;Maschine", "2;Pumpe", "warn", "machine"},
		{"power;machine;hours", "2;pump;24/7", "warn", `"24/7" under "hours"`},
		{"power;hours", "2;24/7", "pass", `Not read: "24/7" under "hours".`},
		{"power;Betriebsart", "2;schwer (Stoß)", "warn", `"schwer (Stoß)" under "Betriebsart"`},
		{"power;Betriebsart", "2;S1", "pass", ""},
		{"power;Tension", "2;9000", "warn", "tension"},
		{"power;Vorspannung", "2;9000 N", "warn", "tension"},
		{"power;Vorspannung [N]", "2;300", "pass", ""},
		{"power;Fatt. serv.", "2;3", "warn", "service_factor"},
		{"power;Pmax", "2;15", "warn", "Pmax"},
		{"power;Load", "2;heavy", "warn", "duty"},
		{"power;Operating hours;Operating voltage;IP rating", "2;16;400;55", "pass", ""},
		{"kW;kW", "2;15", "error", "rename or remove one"},
		{"power;motor", "2;15", "warn", `"15" under "motor"`},
		{"power;Output speed;Output torque [Nm];Weight [kg];Power factor;Status;Price;Voltage;Cable length;Last change;Motor frame;p",
			"2;725;26;40;0,85;ok;120;400;12;2023;100;10", "pass", ""},
	} {
		got := firstRow(soundTitles + c.titles + "\n" + soundCells + c.cells)
		isQuiet := c.verdict == "pass" && c.said == ""
		if got["verdict"] != c.verdict || !strings.Contains(got["message"], c.said) || isQuiet && strings.Contains(got["message"], "Not read") {
			t.Errorf("%s = %s: %s, %s", c.titles, c.cells, got["verdict"], got["message"])
		}
	}
}

func TestAUnitFromBeforeARepeatedHeaderIsInDoubt(t *testing.T) {
	const page, units = soundTitles + "power\n", ";;;;;;W\n"
	for rest, warned := range map[string]int{soundCells + "15": 1, soundCells + "1500": 0, units + soundCells + "15": 0} {
		if _, tally, _, _ := rate(page+units+soundCells+"2200\n"+page+rest, CSV); tally.Rated[wording.Warned] != warned {
			t.Errorf("%q: %v", rest, tally)
		}
	}
}

func TestEverySignOfATitleCounts(t *testing.T) {
	if got := firstRow("belt;z1 #;z2 #;\"Center \"\"\";rpm;power\nelaflex-at10;25;25;25;1200;1"); got["belt_length_mm"] != "1520" {
		t.Errorf("25 inches give a belt of %s mm: %s", got["belt_length_mm"], got["message"])
	}
	const conveyor = "kind;belt;z1;center;mass;speed;accel;"
	for title, cell := range map[string]string{"Slope %": "10", "friction [%]": "30", "Drive position": "tail"} {
		got := firstRow(conveyor + title + "\nconveyor;elatech-v-std8;30;3000;20;1;1;" + cell)
		if got["verdict"] != "warn" || !strings.Contains(got["message"], title) {
			t.Errorf("%s: %s, %s", title, got["verdict"], got["message"])
		}
	}
	if got := firstRow("belt;z1;z2;Shaft;rpm\nelaflex-at10;25;25;280;1200"); got["verdict"] != "error" {
		t.Error("a shaft is read as the centres")
	}
}

// AT10 pulleys of 20 and 40 teeth have pitch diameters of 63.66 and 127.32 mm, and are 1.86 mm less over the teeth.
func TestAPulleysDiameterIsNotItsTeeth(t *testing.T) {
	for _, sign := range []string{"⌀", "Ø", "[mm]", "Durchmesser in mm"} {
		for cells, want := range map[string]string{
			"64;128;500;1450;8": "fail", "64;128;500;1450;2": "warn", "63,66;127,3;500;1450;2": "pass", "61,8;125,5;500;1450;2": "pass", "65,3;128;500;1450;2": "error",
		} {
			list := "Riemen;Breite;Antriebsscheibe " + sign + ";Abtriebsscheibe " + sign + ";Achsabstand;Drehzahl;kW\nelaflex-at10;25;" + cells
			got := firstRow(list)
			if _, _, complaints, _ := rate(list, CSV); got["verdict"] != want || want != "error" &&
				(got["belt_speed_m_s"] != "4,833333" || got["ratio"] != "2" || complaints != "") {
				t.Errorf("%s %s: %s, %s %s", sign, cells, got["verdict"], got["message"], complaints)
			}
		}
	}
}

func TestAListThatWasNeverRatedKeepsEveryColumn(t *testing.T) {
	const own = "ratio;safety;message;order_code;verdict;pretension_n;span_frequency_hz"
	list := soundTitles + "power;" + own + "\n" + soundCells + "2;2:1;high;check;4711;mine;300;80"
	rated, _, _, _ := rate(list, CSV)
	if again, _, _, _ := rate(rated, CSV); again != rated || !strings.Contains(rated, own+";result_verdict;") ||
		!strings.Contains(rated, "4711;mine;300;80;pass;") {
		t.Errorf("%s\n%s", rated, again)
	}
}

// asWorkbook hides one column, counted from 0.
func asWorkbook(t interface{ Fatal(...any) }, titles, cells []string, hidden int) string {
	book := excelize.NewFile()
	column, _ := excelize.ColumnNumberToName(hidden + 1)
	var file bytes.Buffer
	for _, err := range []error{
		book.SetSheetRow("Sheet1", "A1", &titles), book.SetSheetRow("Sheet1", "A2", &cells), book.SetColVisible("Sheet1", column, false), book.Write(&file),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return file.String()
}

func TestWhatIsHiddenIsNamedAndNeverWins(t *testing.T) {
	for _, c := range []struct{ titles, cells, verdict string }{
		{"power;kW", "0.5;15", "fail"}, {"power;power", "0.5;15", "fail"}, {"power;Nm", "0.5;99", "fail"}, {"power;kW", "15;0.5", "warn"},
		{"power;kW", "0.5;2", "pass"}, {"power", "2", "warn"},
	} {
		got := firstRow(asWorkbook(t, strings.Split(soundTitles+c.titles, ";"), strings.Split(soundCells+c.cells, ";"), 6))
		if got["verdict"] != c.verdict || !strings.Contains(got["message"], `in the hidden column "power"`) {
			t.Errorf("%s = %s: %s, %s", c.titles, c.cells, got["verdict"], got["message"])
		}
	}
}

// failingDrives each fail by their last column. The titles after it are others for that column, which are not in the glossary.
var failingDrives = []struct{ titles, cells, harmless, others string }{
	{soundTitles + "power", soundCells + "15", "0,5", "Pwr;Motorleistung max;Load;Installed;Potenza inst."},
	{soundTitles + "torque", soundCells + "95", "5", "Trq;Shaft torque;Lastmoment;X"},
	{soundTitles + "power;temperature", soundCells + "2;130", "20", "Max temp;Amb. temp (°C);Raumtemperatur;Oven °C;Temp. max;T amb"},
	{soundTitles + "power;service_factor", soundCells + "2;4", "1", "Betr.-Faktor;Factor;App. factor;Fattore"},
	{soundTitles + "power;start_torque", soundCells + "2;300", "1", "Anlauf;Breakaway;MA [Nm];Starting"},
	{soundTitles + "power;peak_torque", soundCells + "2;300", "1", "Max torque;Peak Nm;Mmax;Bremsmoment"},
	{soundTitles + "power;idler", soundCells + "2;back:20", "none", "Idler dia;Tensioner;Umlenkrolle"},
	{soundTitles + "power;duty", soundCells + "4;heavy", "steady", "Shock;Duty class;Betriebsart;Stoßart"},
	{soundTitles + "power;machine", soundCells + "4;extruder", "copier", "Maschine;Application;Driven machine"},
	{soundTitles + "power;shaft1", soundCells + "2;70", "19", "Shaft;Bore;Wellen-Ø"},
	{"belt;z1;z2;center;rpm;power;width", "elaflex-at10;20;40;500;1450;5;16", "50", "Wide;Riemenbr. breit;B (mm) ist;Width now"},
	{"belt;width;z2;center;rpm;power;z1", "elaflex-at10;25;40;500;1450;1;10", "20", "Small;Teeth;Pulley"},
	{"belt;width;z1;z2;center;power;rpm", "elaflex-at10;25;20;40;500;2;100", "1450", "Revs;Motor n"},
	{"kind;belt;width;z1;center;speed;accel;mass", "linear;elatech-m-std8;30;30;3000;1;5;900", "9", "Moved;Load weight;Schlittengewicht"},
	{"kind;belt;width;z1;center;speed;accel;mass;incline", "linear;elatech-m-std8;30;30;3000;1;1;400;90", "0", "Angle;Steigung;Slope max"},
	{"kind;belt;width;z1;center;speed;accel;mass;stroke", "linear;elatech-m-std8;30;30;3000;1;1;40;2990", "900", "Travel;Hublänge Hub"},
}

func withTypo(t *rapid.T, word string) string {
	letters := []rune(word)
	at := rapid.IntRange(1, len(letters)-1).Draw(t, "place")
	if isDigit(word[0]) { // another digit would be another number, which nobody can see through
		return string(slices.Insert(letters, at, rapid.SampledFrom([]rune("Ol?x/")).Draw(t, "slip")))
	}
	if rapid.Bool().Draw(t, "doubles") {
		return string(slices.Insert(letters, at, letters[at]))
	}
	return string(slices.Delete(letters, at, at+1))
}

func TestNoDisguiseMakesAFailingDrivePass(t *testing.T) {
	for _, drive := range failingDrives {
		if got := firstRow(drive.titles + "\n" + drive.cells); got["verdict"] != "fail" {
			t.Fatalf("%s is a %s: %s", drive.cells, got["verdict"], got["message"])
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		drive := rapid.SampledFrom(failingDrives).Draw(t, "drive")
		titles, cells, hidden := strings.Split(drive.titles, ";"), strings.Split(drive.cells, ";"), -1
		last := len(titles) - 1
		at := rapid.SampledFrom([]int{last, last, rapid.IntRange(0, last).Draw(t, "any")}).Draw(t, "column")
		marks := []string{" %", " ⌀", " '", " #", " 2", ".1", " (?)", " [x10]", " (max)", " neu", " [kVA]", " +", " €"}
		switch rapid.IntRange(0, 6).Draw(t, "disguise") {
		case 0:
			titles[last] = rapid.SampledFrom(strings.Split(drive.others, ";")).Draw(t, "title")
		case 1:
			titles[at] += rapid.SampledFrom(marks).Draw(t, "mark")
		case 2:
			titles[at] = withTypo(t, titles[at])
		case 3:
			cells[at] = withTypo(t, cells[at]+strings.Repeat("0", 2-min(len(cells[at]), 2)))
		case 4:
			hidden = at
		case 5: // doubled, with a harmless figure under the plain title
			titles, cells = append(titles, titles[last]), append(cells, drive.harmless)
			titles[last] += rapid.SampledFrom(append(marks, "")).Draw(t, "mark")
		case 6:
			titles, cells, hidden = append(titles, titles[last]), append(cells, drive.harmless), last+rapid.IntRange(0, 1).Draw(t, "which")
		}
		list := strings.Join(titles, ";") + "\n" + strings.Join(cells, ";")
		got := firstRow(list)
		if hidden >= 0 {
			got = firstRow(asWorkbook(t, titles, cells, hidden))
		}
		if got["verdict"] == "pass" {
			t.Errorf("with column %d hidden, this passes:\n%s", hidden, list)
		}
	})
}
