package arrange

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// OmegaPlan is a driver between two idlers, on a belt that is clamped at both ends. It needs Apart or BeltTeeth.
type OmegaPlan struct {
	Teeth                    int
	IdlerDiameter, BeltWidth float64
	Apart                    float64 // the distance between the clamps
	BeltTeeth                int
	Holding
}

// room is the length that the driver and its two idlers take up between the clamps.
func (plan *OmegaPlan) room(belt *catalog.Belt) float64 {
	return belt.PitchDiameter(plan.Teeth) + 2*formula.IdlerPitchDiameter(plan.IdlerDiameter, FaceDepth(belt, Back))
}

// DeadLength is the part of the distance between the clamps that the carriage cannot use.
func (plan *OmegaPlan) DeadLength(belt *catalog.Belt) float64 {
	return max(plan.Carriage, plan.room(belt))
}

// OmegaWidths is the least gap between the driver and an idler, in belt widths [ELATECH].
const OmegaWidths = 3

// Omega lays the belt on the x axis between two clamps, the first at the origin. The driver stands
// midway, above two idlers, with upright spans that give it half a turn of wrap. The error is for a
// belt that is far too long.
func Omega(belt *catalog.Belt, plan OmegaPlan) (*Arrangement, error) {
	a := &Arrangement{Belt: belt, IsOmega: true, Holding: plan.Holding, DeadLength: plan.DeadLength(belt), tensioner: -1, Wheels: []Wheel{
		pulley(belt, Name{Role: DrivingPulley}, plan.Teeth, Inside),
		flatIdler(belt, Name{OmegaIdler, 1}, Idler{Back, plan.IdlerDiameter}),
		flatIdler(belt, Name{OmegaIdler, 2}, Idler{Back, plan.IdlerDiameter}),
	}}
	if a.LengthOf(plan.BeltTeeth) > 2*MostApart {
		return nil, text.Error("puts the clamps more than 100 m apart; give a shorter belt")
	}
	driver, idler := a.Wheels[Driver].PitchDiameter/2, a.Wheels[1].PitchDiameter/2
	across := driver + idler
	reach := across + OmegaWidths*plan.BeltWidth
	rise := math.Floor(math.Sqrt(reach*reach-across*across)) + 1
	// The belt needs this much more than the distance between the clamps.
	detour := 2*rise + math.Pi*across - 2*across + a.ClampLength(belt)
	apart, cause := plan.Apart, BadCenter
	if plan.BeltTeeth > 0 {
		apart, cause = a.LengthOf(plan.BeltTeeth)-detour, BadBeltLength
	}
	a.setBelt(number.CeilCount((apart + detour) / belt.Pitch))
	drawn := max(apart, plan.room(belt))
	path := beltpath.New([]beltpath.Wheel{
		{Center: Point{X: drawn / 2, Y: idler + rise}, Radius: driver},
		{Center: Point{X: drawn/2 - across, Y: idler}, Radius: idler, Back: true},
		{Clamp: true},
		{Center: Point{X: drawn}, Clamp: true},
		{Center: Point{X: drawn/2 + across, Y: idler}, Radius: idler, Back: true},
	}, beltpath.Anticlockwise)
	path.Trace()
	if apart <= plan.room(belt) {
		a.place(path)
		has, needs := units.Apart(show.MM(max(apart, 0)), show.MM(plan.room(belt)))
		a.addFault(cause, text.New("The clamps are {distance} apart; the driver and its idlers need more than {least}.", text.Terms{
			"distance": has, "least": needs,
		}), 1, 2)
		return a, nil
	}
	a.adopt(path)
	a.Center = number.Known(apart)
	return a, nil
}
