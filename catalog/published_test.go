package catalog

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// published reads a file of a maker's figures: for each belt, the numbers of each of its lines.
func published(t *testing.T, name string) map[string][][]float64 {
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	belts := map[string][][]float64{}
	for _, line := range strings.Split(strings.ReplaceAll(string(text), "/", " "), "\n") {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0] == "#" {
			continue
		}
		row := make([]float64, len(fields)-1)
		for i, field := range fields[1:] {
			if row[i], err = strconv.ParseFloat(field, 64); err != nil {
				t.Fatal(err)
			}
		}
		belts[fields[0]] = append(belts[fields[0]], row)
	}
	return belts
}

func TestForceTorqueAndPowerAgreeExceptWhereANoteSaysSo(t *testing.T) {
	misprinted := map[string][]float64{
		"brecoflex-at20": {5500, 6000, 6500}, "synchroflex-at20": {5500, 6000, 6500}, "synchroflex-at10-gen3": {1100},
		"synchroflex-at5-gen3": {1200, 4000}, "synchroflex-atp10-gen3": {100, 400}, "synchroflex-atp15": {3600},
	}
	tables := published(t, "three-columns.txt")
	if len(tables) != 28 {
		t.Errorf("%d tables, want 28", len(tables))
	}
	near := func(printed, worked float64) bool { return math.Abs(printed-worked) <= 0.03*worked+0.001 }
	for id, rows := range tables {
		b := belt(t, id)
		if len(rows) != len(b.Rating.Rows) {
			t.Fatalf("%s: %d rows, printed %d", id, len(b.Rating.Rows), len(rows))
		}
		for i, row := range rows {
			rpm, force, torque, power := row[0], row[1], row[2], row[3]
			kept := []float64{rpm, force}
			if id == "brecoflex-xh" { // rated by its torque and power, which are a tenth lower
				kept, force = []float64{rpm, torque, power}, 0.9*force
			}
			if got := b.Rating.Cells(b.Rating.Rows[i]); !slices.Equal(got, kept) {
				t.Errorf("%s: %v, printed %v", id, got, kept)
			}
			// For one pulley tooth: M = F·t/2π with t in cm, and P = F·t·n/60 with t in m.
			agree := near(torque, force*b.Pitch/(20*math.Pi)) && near(power, force*b.Pitch*rpm/60000)
			noted := slices.ContainsFunc(b.Notes, func(n Note) bool { return strings.Contains(n.Text, asWritten(rpm)) })
			if known := slices.Contains(misprinted[id], rpm); agree == known || known && !noted {
				t.Errorf("%s %v: agree %v, noted %v", id, row, agree, noted)
			}
		}
	}
}

func TestEachPrintedLengthIsListedAndIsTeethTimesPitch(t *testing.T) {
	lists := published(t, "lengths.txt")
	if len(lists) != 39 {
		t.Errorf("%d lists, want 39", len(lists))
	}
	for id, lines := range lists {
		b, printed := belt(t, id), map[int]bool{}
		for pair := range slices.Chunk(lines[0], 2) {
			mm, teeth := pair[0], int(pair[1])
			printed[teeth] = true
			if _, listed := b.Lengths.search(teeth); !listed || math.Abs(mm-float64(teeth)*b.Pitch) > b.Pitch/4 {
				t.Errorf("%s: %g mm with %d teeth, listed %v", id, mm, teeth, listed)
			}
		}
		if len(printed) != len(b.Lengths.Stock) {
			t.Errorf("%s: %d lengths, printed %d", id, len(b.Lengths.Stock), len(printed))
		}
	}
}

func TestLoadsAndWeightsRiseWithTheWidth(t *testing.T) {
	for _, b := range Builtin().Belts() {
		for _, cord := range b.Cords {
			for i, wider := range cord.Widths[1:] {
				narrower := cord.Widths[i]
				if wider.MM <= narrower.MM || wider.Weight < narrower.Weight || b.PowerTable == nil && wider.Allowable <= narrower.Allowable {
					t.Errorf("%s %s: %+v after %+v", b.ID, cord.Cord, wider, narrower)
				}
			}
		}
	}
}

// The model's tests hold each of these at its limit and just under.
func TestMinimumsAreThePublishedOnes(t *testing.T) {
	// Teeth, inside idler, teeth with reverse bending, back idler. AT3 has those of brecoflex.com.
	for id, want := range map[string][4]float64{
		"brecoflex-at10": {15, 50, 25, 120}, "brecoflex-at20": {18, 120, 25, 180}, "brecoflex-at5-e": {12, 18, 20, 50},
		"brecoflex-atp10": {15, 50, 25, 120}, "brecoflex-atp15": {20, 100, 30, 160}, "brecoflex-h": {14, 60, 20, 80},
		"brecoflex-l": {15, 60, 20, 60}, "brecoflex-t10": {12, 60, 20, 60}, "brecoflex-t20": {15, 120, 25, 120},
		"brecoflex-t5": {10, 30, 15, 30}, "brecoflex-xh": {18, 150, 25, 180}, "brecoflex-xl": {10, 30, 15, 30},
		"synchroflex-at10-gen3": {15, 50, 25, 120}, "synchroflex-at10": {15, 50, 25, 120}, "synchroflex-at20": {18, 120, 25, 180},
		"synchroflex-at3-gen3": {15, 30, 25, 30}, "synchroflex-at3": {15, 30, 25, 30}, "synchroflex-at5-gen3": {15, 25, 20, 60},
		"synchroflex-at5": {15, 25, 20, 60}, "synchroflex-atp10-gen3": {15, 50, 25, 120}, "synchroflex-atp10": {15, 50, 25, 120},
		"synchroflex-atp15": {20, 100, 30, 160}, "synchroflex-mxl": {10, 15, 18, 15}, "synchroflex-t10": {12, 60, 20, 60},
		"synchroflex-t2.5": {10, 15, 18, 15}, "synchroflex-t2": {10, 15, 18, 15}, "synchroflex-t20": {15, 120, 25, 120},
		"synchroflex-t5": {10, 30, 15, 30},
	} {
		c := belt(t, id).Cord(Steel)
		if got := [4]float64{float64(c.MinTeeth), c.MinIdlerInside, float64(c.MinTeethReverse), c.MinIdlerBack}; got != want {
			t.Errorf("%s: %v, want %v", id, got, want)
		}
	}
}

func TestOmegasFirstColumnSetsItsMinimums(t *testing.T) {
	for _, b := range Builtin().Belts() {
		if b.Range != "OMEGA" {
			continue
		}
		c, least := b.Cords[0], b.PowerTable.Teeth[0]
		idler := math.Ceil(10*float64(least)*b.Pitch/math.Pi) / 10
		inside := map[float64]float64{2: 25.5, 3: 38.2, 5: 63.7, 8: 101.9, 14: 178.3}[b.Pitch] // 40 teeth
		if c.MinTeeth != least || c.MinTeethReverse != least || c.MinIdlerInside != inside || c.MinIdlerBack != idler {
			t.Errorf("%s: %+v, want %d teeth and %g mm", b.ID, c, least, idler)
		}
	}
}

// Mulco's catalogue, page 38. "Over 200 kW possible" is no limit.
func TestMulcosPowerLimitsGoByProfile(t *testing.T) {
	want := map[string]float64{
		"T2": 0.5, "MXL": 0.5, "T2.5": 0.5, "T5": 5, "XL": 5, "T10": 30, "L": 30, "H": 30, "T20": 100, "XH": 100,
		"AT3": 5, "AT5": 15, "AT10": 70, "AT20": 0, "ATP10": 100, "ATP15": 0,
	}
	for _, b := range Builtin().Belts() {
		if power, listed := want[b.Profile]; b.Maker == "Mulco" && b.Construction == Endless &&
			(!listed || b.Limits.Power != power || b.Limits.RPM == 0 || b.Limits.BeltSpeed == 0) {
			t.Errorf("%s: %+v", b.ID, b.Limits)
		}
	}
}
