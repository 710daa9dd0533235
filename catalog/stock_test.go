package catalog

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

// designated reports whether a pulley's name states its teeth, profile and width in its maker's pattern.
func designated(p StockPulley) bool {
	switch {
	case strings.HasSuffix(p.Profile, "MGT"):
		return strings.HasPrefix(p.Designation, fmt.Sprintf("P%d-%s-%02g", p.Teeth, p.Profile, p.BeltWidth))
	case strings.HasSuffix(p.Profile, "MX"):
		return strings.HasPrefix(p.Designation, fmt.Sprintf("%s-%dS-%g", p.Profile, p.Teeth, p.BeltWidth))
	case p.Bush != nil:
		name, isTaper := strings.CutPrefix(p.Designation, "TB ")
		p.Designation, p.Bush = name, nil
		return isTaper && designated(p)
	case strings.HasSuffix(p.Profile, "M"):
		return p.Designation == fmt.Sprintf("%d-%s-%g", p.Teeth, p.Profile, p.BeltWidth)
	case strings.HasSuffix(p.Profile, "L"), strings.HasSuffix(p.Profile, "H"):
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
		for _, p := range slices.Concat(Builtin().StockPulleys(belt), Builtin().PulleysToOrder(belt)) {
			if seen[p.Designation] {
				continue
			}
			seen[p.Designation] = true
			off := math.Abs(belt.PitchDiameter(p.Teeth) - 2*belt.Section.PitchOffset - p.OutsideDiameter)
			if p.Profile == "XH" && p.Teeth == 24 { // printed as 166.69 for 166.99
				off = math.Abs(off - 0.3)
			}
			for fault, found := range map[string]bool{
				"outside diameter": off > misprintTolerance || off > tolerance != misprinted[p.Designation],
				"bore":             p.MaxBore < p.PilotBore || p.HubDiameter > 0 && p.MaxBore >= p.HubDiameter || p.MaxBore >= p.OutsideDiameter-2*belt.Section.ToothHeight,
				"flanges":          p.FlangeDiameter != 0 && p.FlangeDiameter <= p.OutsideDiameter,
				"hub":              p.HubDiameter > max(p.OutsideDiameter, p.FlangeDiameter),
				"width":            p.BeltWidth <= 0 || p.OverallWidth <= p.BeltWidth && !(p.ToOrder && p.OverallWidth == 0),
				"bush":             p.Bush == nil && strings.HasPrefix(p.Designation, "TB") || p.Bush != nil && (p.Bush.Maker != p.Maker || p.Bush.LargeDiameter >= p.OutsideDiameter),
				"designation":      !designated(p),
			} {
				if found {
					t.Errorf("%s of %s (%.3f mm off)", fault, p.Designation, off)
				}
			}
		}
	}
	if len(seen) != 638+141+356+653 {
		t.Errorf("%d pulleys fit a belt, want all", len(seen))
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

func TestBushesHaveTheirListedBores(t *testing.T) {
	for maker, want := range map[string]string{
		"optibelt": "[10 mm 11 mm 12 mm 14 mm 15 mm 16 mm 18 mm 19 mm 20 mm 22 mm 24 mm 25 mm 1/2 in 5/8 in 3/4 in 1 in]",
		"Gates":    "[14 mm 16 mm 18 mm 19 mm 20 mm 22 mm 24 mm 1/2 in 9/16 in 5/8 in 11/16 in 3/4 in 13/16 in 7/8 in 15/16 in 1 in]",
	} {
		if got := fmt.Sprint(BushNamed(maker, "1008").Bores); got != want {
			t.Errorf("%s: %s", maker, got)
		}
	}
}
