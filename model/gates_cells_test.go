package model

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pitchline/catalog"
)

var (
	printedUnit  = regexp.MustCompile(`\nunit = "(.*)"`)
	printedTable = regexp.MustCompile(`(?s)\nwidth = (\S+)\n.*?cells = '''\n(.*?)\n'''`)
)

// The cells are read from the sheet's text here, and converted by hand.
func TestEveryCellOfATableAsPrintedIsGivenBackWithItsShading(t *testing.T) {
	number := func(word string) float64 {
		figure, _ := strconv.ParseFloat(strings.TrimSuffix(word, "*"), 64) // a blank is 0
		return figure
	}
	tables := 0
	for _, belt := range catalog.Builtin().Belts() {
		for _, table := range printedTable.FindAllStringSubmatch(belt.Sheet(), -1) {
			tables++
			unit, width, lines := printedUnit.FindStringSubmatch(belt.Sheet())[1], number(table[1]), strings.Split(table[2], "\n")
			if belt.InchSizes {
				width *= 25.4
			}
			teeth := strings.Fields(lines[0])
			for _, line := range lines[1:] {
				row := strings.Fields(line)
				rpm := number(row[0])
				inKW := map[string]float64{"hp": 0.7457, "lb-in": 0.112985 * rpm * math.Pi / 30000, "oz-in": 0.00706155 * rpm * math.Pi / 30000}[unit]
				for i := 1; i < len(row); i++ {
					d := Design{Belt: belt.ID, Width: Known(width), Z1: int(number(teeth[i])), RPM: Known(rpm)}
					wantPrintedCell(t, belt, d, number(row[i])*inKW, strings.HasSuffix(row[i], "*"))
				}
			}
		}
	}
	if tables != 44 {
		t.Errorf("%d tables", tables)
	}
}

// wantPrintedCell rates equal pulleys on a belt longer than any length factor, so that the last one holds.
func wantPrintedCell(t *testing.T, belt *catalog.Belt, d Design, power float64, isShaded bool) {
	t.Helper()
	d.Z2, d.BeltTeeth, d.Power = d.Z1, 1000, Known(1e-6)
	r := rated(t, d)
	has := func(rule Rule) bool {
		return slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Rule == rule })
	}
	if power == 0 {
		if !has(RuleMaxSpeed) || r.Verdict() != Fail {
			t.Errorf("%s: a blank is not refused", nameOfDrive(r))
		}
		return
	}
	factors := belt.PowerTable.LengthFactors
	power *= factors[len(factors)-1].Value
	if d.Z1 < 12 { // five teeth in mesh
		power *= 0.8
	}
	if got := r.PowerOf(r.limits().Teeth).Value; math.Abs(got/power-1) > 1e-5 || has(RuleShortLife) != isShaded {
		t.Errorf("%s at %g rpm: %g kW, want %g; shaded %v", nameOfDrive(r), d.RPM.Value, got, power, isShaded)
	}
}
