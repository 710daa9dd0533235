package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// Clues are what someone at the machine can read or measure of a belt.
type Clues struct {
	// Design has the marking as its belt. Its width, length and centres count as measured.
	Design           Design
	Pitch, Diameter1 Number // of the belt; over the driver's teeth
	Maker            string // only this maker's belts are listed
}

// The inputs that only clues have.
const (
	KeyPitch     Key = "pitch"
	KeyDiameter1 Key = "diameter1"
)

// How far a measurement may be off (our choices).
const (
	lengthError     = 0.01 // as a share; also of the centres
	diameterError   = 0.3  // mm
	widthError      = 1.0  // mm
	pitchError      = 0.02 // as a share, and at least leastPitchError
	leastPitchError = 0.1  // mm
	idlerDetour     = 0.15 // the most that an idler adds to the length, as a share
)

var measured = map[Key]word{
	KeyBelt:      `what is printed on the belt, such as "16 T5/455"`,
	KeyBeltTeeth: "the belt's teeth, counted all the way round",
	KeyLength:    "the belt's length, mm; it may be 1 % off",
	KeyWidth:     "the belt's width, mm; it may be 1 mm off",
	KeyCenter:    "from the middle of one shaft to the other's, mm; it may be 1 % off",
}

var clueInputs = slices.Concat(
	ofClues(KeyBelt, KeyBeltTeeth, KeyLength),
	[]*Input[Clues]{numberInput(KeyPitch, "Pitch", "from one tooth to the next, mm; measure over ten and divide", units.Length, positive(1000),
		func(c *Clues) *Number { return &c.Pitch })},
	ofClues(KeyWidth, KeyZ1, KeyZ2, KeyCenter),
	[]*Input[Clues]{
		numberInput(KeyDiameter1, "Driver Ø", "outside diameter of the driving pulley over its teeth, not its flanges, mm", units.Length, diameterBounds,
			func(c *Clues) *Number { return &c.Diameter1 }),
		textInput(KeyMaker, "Maker", "only this maker's belts", CodedForm, 100, func(c *Clues) *string { return &c.Maker }),
	},
	ofClues(KeyRPM, KeyPower, KeyTorque, KeyMotor, KeyMachine, KeyHours, KeyDuty, KeyServiceFactor, KeyStartTorque, KeyIdler, KeyCord, KeyTemperature,
		KeyKind, KeyMass, KeySpeed, KeyAccel, KeyIncline, KeyFriction, KeyForce, KeyBelts, KeyUnits),
)

func ofClues(keys ...Key) []*Input[Clues] {
	return lifted(func(c *Clues) *Design { return &c.Design }, measured, keys...)
}

// ClueInputs lists the inputs of an identification.
func ClueInputs() []*Input[Clues] { return slices.Clone(clueInputs) }

// Apply reads settings from one source, as Design.Apply does.
func (c *Clues) Apply(settings []Setting) error { return applyTo(c, clueInputs, settings) }

// IsEmpty reports whether nothing is given that could tell one belt from another.
func (c *Clues) IsEmpty() bool {
	d := &c.Design
	return d.Belt == "" && d.BeltTeeth == 0 && !d.Length.Known && !d.Width.Known && !c.Pitch.Known && !c.Diameter1.Known && !c.placesPulleys()
}

func (c *Clues) check() error {
	d := &c.Design
	if d.drive().hasTypedWheels() {
		return refuse(KeyKind, "a layout's wheels cannot be given here; leave it out, and give the belt's marking, teeth or length")
	}
	t := d.turning()
	return cmp.Or(validate(designInputs, d, d.Kind), validate(clueInputs, c, d.Kind), d.checkParts(), checkTurningLoad(t.rpm, t.power, t.torque))
}

// placesPulleys reports whether the pulleys and their distance give a length.
func (c *Clues) placesPulleys() bool {
	d := &c.Design
	return d.Center.Known && (d.Z1 > 0 || c.Diameter1.Known) && (d.Z2 > 0 || !d.drive().hasRatio())
}

func (c *Clues) fitsPitch(belt *catalog.Belt) bool {
	return !c.Pitch.Known || !exceeds(math.Abs(c.Pitch.Value-belt.Pitch), max(pitchError*belt.Pitch, leastPitchError))
}

// driverOf gives the driver's teeth, or zero, and reports whether its diameter suits the belt.
func (c *Clues) driverOf(belt *catalog.Belt) (teeth int, fits bool) {
	if teeth = c.Design.Z1; !c.Diameter1.Known {
		return teeth, true
	}
	if teeth == 0 {
		teeth = int(math.Round((c.Diameter1.Value + 2*belt.Section.PitchOffset) * math.Pi / belt.Pitch))
	}
	return teeth, teeth > 0 && teeth <= mostTeeth && !exceeds(math.Abs(belt.OutsideDiameter(teeth)-c.Diameter1.Value), diameterError)
}

// teethRange is where a belt's count of teeth must lie. Without a clue to it, it is not known.
type teethRange struct {
	least, most float64
	known       bool
}

func (r *teethRange) narrow(least, most float64) {
	if r.known {
		least, most = max(least, r.least), min(most, r.most)
	}
	*r = teethRange{least, most, true}
}

func (r teethRange) isEmpty() bool   { return exceeds(r.least, r.most) }
func (r teethRange) middle() float64 { return (r.least + r.most) / 2 }

// teethOf is what all the clues to the length have in common.
func (c *Clues) teethOf(belt *catalog.Belt, marking catalog.Marking, z1 int) (r teethRange) {
	d := &c.Design
	if marking.Length > 0 {
		exact := marking.Length / belt.Pitch
		if teeth, whole := belt.TeethIn(marking.Length); whole {
			exact = float64(teeth)
		}
		r.narrow(exact, exact)
	}
	if d.BeltTeeth > 0 {
		r.narrow(float64(d.BeltTeeth), float64(d.BeltTeeth))
	}
	if d.Length.Known {
		r.narrow(d.Length.Value/(1+lengthError)/belt.Pitch, d.Length.Value/(1-lengthError)/belt.Pitch)
	}
	if c.placesPulleys() {
		d1, d2 := belt.PitchDiameter(z1), belt.PitchDiameter(cmp.Or(d.Z2, z1))
		nearest, farthest := max(d.Center.Value/(1+lengthError), (d1+d2)/2), d.Center.Value/(1-lengthError)
		if farthest <= nearest { // such pulleys would overlap
			return teethRange{1, 0, true}
		}
		longest := formula.TwoPulleyLength(farthest, d1, d2)
		if d.Idler.Diameter > 0 {
			longest *= 1 + idlerDetour
		}
		r.narrow(formula.TwoPulleyLength(nearest, d1, d2)/belt.Pitch, longest/belt.Pitch)
	}
	return r
}

// widthsOf gives the listed widths that fit the clues. If there is none, it gives the width
// that could be cut on request, if any.
func (c *Clues) widthsOf(belt *catalog.Belt, cord *catalog.CordData, marking catalog.Marking) (widths []Number, listed bool) {
	width := c.Design.Width
	if c.Design.hasWidthCode() && belt.InchSizes {
		width = Known(units.Length.Metric(width.Value/100, units.Imperial))
	}
	isNear := func(mm float64) bool { return !width.Known || !exceeds(math.Abs(mm-width.Value), widthError) }
	switch {
	case marking.Width > 0 && !isNear(marking.Width):
		return nil, false
	case marking.Width > 0:
		width = Known(marking.Width)
	case !width.Known:
		return []Number{{}}, true
	default:
		for _, each := range cord.Widths {
			if isNear(each.MM) {
				widths = append(widths, Known(each.MM))
			}
		}
		if widths != nil {
			return widths, true
		}
	}
	found, listed, inRange := cord.At(width.Value)
	if !inRange {
		return nil, false
	}
	return []Number{Known(found.MM)}, listed
}
