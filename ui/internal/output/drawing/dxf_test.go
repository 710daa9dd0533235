package drawing

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A 20-tooth AT10 pulley has a pitch diameter of 200/π mm.
func TestTheDXFStatesItsUnitAndKeepsEachCircleOnItsLayer(t *testing.T) {
	groups := strings.Fields(string(DXF(drive(t, "belt=isync-at10 width=16 z1=20 z2=60 center=230 shaft1=24", false), nil)))
	if at := slices.Index(groups, "$INSUNITS"); at < 0 || groups[at+2] != "4" {
		t.Error("the unit is not stated as millimetres")
	}
	diameters := map[string][]float64{}
	for at, group := range groups {
		if group == "CIRCLE" {
			radius, _ := strconv.ParseFloat(groups[at+slices.Index(groups[at:], "40")+1], 64)
			diameters[groups[at+2]] = append(diameters[groups[at+2]], math.Round(200*radius)/100)
		}
	}
	if !slices.Contains(diameters["PITCH_CIRCLES"], 63.66) || !slices.Contains(diameters["BORES"], 24) ||
		len(diameters["FLANGES"]) == 0 || slices.Min(diameters["FLANGES"]) <= 63.66 {
		t.Error(diameters)
	}
}
