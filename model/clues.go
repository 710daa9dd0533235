package model

import (
	"cmp"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/identify"
	"pitchline/model/internal/number"
	"pitchline/model/text"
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

var measured = map[Key]text.Phrase{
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
	ofClues(KeyRPM, KeyPower, KeyTorque, KeyMotor, KeyMachine, KeyHours, KeyDuty, KeyServiceFactor, KeyStartTorque, KeyPeakTorque, KeyStarts, KeyIdler,
		KeyCord, KeyTemperature,
		KeyKind, KeyMass, KeySpeed, KeyAccel, KeyIncline, KeyFriction, KeyForce, KeyBelts, KeyDriveEnd, KeyUnits),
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
	if d.kind().hasTypedWheels {
		return refuse(KeyKind, "a layout's wheels cannot be given here; leave it out, and give the belt's marking, teeth or length")
	}
	return cmp.Or(validate(designInputs, d, d.Kind), validate(clueInputs, c, d.Kind), d.checkParts(), checkTurning(d))
}

// placesPulleys reports whether the pulleys and their distance give a length.
func (c *Clues) placesPulleys() bool {
	d := &c.Design
	return d.Center.Known && (d.Z1 > 0 || c.Diameter1.Known) && (d.Z2 > 0 || !d.kind().hasRatio())
}

// measurements leaves out the load, and centres that give no length.
func (c *Clues) measurements(marking catalog.Marking) *identify.Clues {
	d := &c.Design
	return &identify.Clues{
		Marking: marking, Cord: d.Cord, Pitch: c.Pitch, Width: d.Width, Length: d.Length, IsWidthCode: d.hasWidthCode(),
		BeltTeeth: d.BeltTeeth, Z1: d.Z1, Z2: d.Z2, Diameter1: c.Diameter1, Center: number.If(c.placesPulleys(), d.Center.Value),
		HasIdler: d.Idler.Diameter > 0, Usual: d.Kind.Construction(),
	}
}
