package catalog

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// designated reports whether a pulley's name states its teeth, profile and width in optibelt's pattern.
func designated(p StockPulley) bool {
	switch {
	case strings.HasSuffix(p.Profile, "M"):
		return p.Designation == fmt.Sprintf("%d-%s-%g", p.Teeth, p.Profile, p.BeltWidth)
	case strings.HasSuffix(p.Profile, "L"):
		return p.Designation == fmt.Sprintf("%d %s %03d", p.Teeth, p.Profile, int(p.BeltWidth/0.254+0.1))
	}
	flanges := 2
	if p.FlangeDiameter == 0 {
		flanges = 0
	}
	return p.Designation == fmt.Sprintf("%g %s / %d-%d", p.OverallWidth, strings.Replace(p.Profile, ".", ",", 1), p.Teeth, flanges)
}

func TestStockPulleysAreConsistent(t *testing.T) {
	// In mm. The manual lists the three that are further off.
	const tolerance, misprintTolerance = 0.14, 0.16
	misprinted := map[string]bool{"36 L 050": true, "28-8M-50": true, "28-8M-85": true}
	seen := map[string]bool{}
	for _, belt := range Builtin().Belts() {
		for _, p := range Builtin().StockPulleys(belt) {
			if seen[p.Designation] {
				continue
			}
			seen[p.Designation] = true
			off := math.Abs(belt.PitchDiameter(p.Teeth) - 2*belt.Section.PitchOffset - p.OutsideDiameter)
			for fault, found := range map[string]bool{
				"outside diameter": off > misprintTolerance || off > tolerance != misprinted[p.Designation],
				"bore":             p.MaxBore <= p.PilotBore || p.MaxBore >= p.HubDiameter || p.MaxBore >= p.OutsideDiameter-2*belt.Section.ToothHeight,
				"flanges":          p.FlangeDiameter != 0 && p.FlangeDiameter <= p.OutsideDiameter,
				"hub":              p.HubDiameter > max(p.OutsideDiameter, p.FlangeDiameter),
				"width":            p.BeltWidth <= 0 || p.OverallWidth <= p.BeltWidth,
				"designation":      !designated(p),
			} {
				if found {
					t.Errorf("%s of %+v (%.3f mm off)", fault, p, off)
				}
			}
		}
	}
	if len(seen) != 638 {
		t.Errorf("%d pulleys fit a belt, want 638", len(seen))
	}
}

func TestAnOwnPulleyTakesThePlaceOfItsNamesake(t *testing.T) {
	belt, _ := Builtin().Belt("omega-8m-hp")
	builtin := Builtin().StockPulleys(belt)
	own := builtin[0]
	own.Profile, own.MaxBore, own.Own = "htd 8m", 20, true
	got := Builtin().WithPulleys([]StockPulley{own}).StockPulleys(belt)
	if len(got) != len(builtin) || got[0] != own || builtin[0].Own {
		t.Errorf("%d pulleys, the first %+v", len(got), got[0])
	}
}
