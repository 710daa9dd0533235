package pulleylist

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"pitchline/model/text"
	"pitchline/model/units"
)

var (
	inchPitches   = map[string]float64{"MXL": 2.032, "XL": 5.08, "L": 9.525, "H": 12.7, "XH": 22.225, "XXH": 31.75}
	metricProfile = regexp.MustCompile(`^(?:T|AT|ATP|HTD|STD|S|RPP)?(\d+(?:\.\d+)?)M?$`)
)

// pitchOf is the pitch in mm that a profile's name states, or 0. It spares each run the reading of every sheet.
func pitchOf(profile string) float64 {
	name := strings.NewReplacer(" ", "", "-", "", ",", ".").Replace(strings.ToUpper(profile))
	if parts := metricProfile.FindStringSubmatch(name); parts != nil {
		pitch, _ := strconv.ParseFloat(parts[1], 64) // the pattern holds a number
		return pitch
	}
	return inchPitches[name]
}

// In pitches, and ours. The built-in belts' pitch circles lie 0.08 to 0.26 above the tips, in diameter,
// and a tooth more or less is 0.32. No profile's two grooves are together shallower than 0.35.
const leastDrop, mostDrop, leastGrooves = 0.02, 0.35, 0.35

// impossible names the column of a size that no such pulley can have.
func impossible(p *pulley) (column string, err error) {
	mm := func(size float64) text.Text { return units.Length.Of(size).Finer(1) }
	pitch := pitchOf(p.Profile)
	pitchCircle := float64(p.Teeth) * pitch / math.Pi
	drop, tips := pitchCircle-p.OutsideDiameter, cmp.Or(p.OutsideDiameter, pitchCircle)
	switch {
	case pitch > 0 && p.OutsideDiameter > 0 && (drop < leastDrop*pitch || drop > mostDrop*pitch):
		return outsideDia, text.Error(
			"{size} does not suit {teeth} teeth of {profile}, whose tips lie just inside the pitch diameter of {diameter}", text.Terms{
				"size": mm(p.OutsideDiameter), "teeth": text.Count(p.Teeth), "profile": text.Verbatim(p.Profile), "diameter": mm(pitchCircle),
			})
	case tips > 0 && p.MaxBore >= tips-leastGrooves*pitch:
		return maxBore, text.Error("{size} leaves nothing under the teeth of a pulley {diameter} across", text.Terms{
			"size": mm(p.MaxBore), "diameter": mm(tips),
		})
	case p.HubDiameter > 0 && p.MaxBore >= p.HubDiameter:
		return maxBore, text.Error("{size} leaves nothing of a hub {diameter} across", text.Terms{"size": mm(p.MaxBore), "diameter": mm(p.HubDiameter)})
	case p.PilotBore > p.MaxBore:
		return pilotBore, text.Error("{size} is more than the largest bore, {bore}", text.Terms{"size": mm(p.PilotBore), "bore": mm(p.MaxBore)})
	case p.FlangeDiameter > 0 && p.FlangeDiameter <= tips:
		return flangeDia, text.Error("{size} does not stand above the teeth, at {diameter}; leave it empty for a pulley with no flanges", text.Terms{
			"size": mm(p.FlangeDiameter), "diameter": mm(tips),
		})
	case p.OverallWidth > 0 && p.OverallWidth < p.BeltWidth:
		return overallWidth, text.Error("{size} is less than the belt's width, {width}", text.Terms{"size": mm(p.OverallWidth), "width": mm(p.BeltWidth)})
	}
	return "", nil
}
