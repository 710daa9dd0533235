package model

import (
	"slices"
	"strings"
	"unicode"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
	"pitchline/model/text"
	"pitchline/model/units"
)

// The inputs of a design.
const (
	KeyKind          Key = "kind"
	KeyBelt          Key = "belt"
	KeyCord          Key = "cord"
	KeyWidth         Key = "width"
	KeyZ1            Key = "z1"
	KeyZ2            Key = "z2"
	KeyCenter        Key = "center"
	KeyBeltTeeth     Key = "belt_teeth"
	KeyLength        Key = "length"
	KeyIdler         Key = "idler"
	KeyRPM           Key = "rpm"
	KeyPower         Key = "power"
	KeyTorque        Key = "torque"
	KeyOmega         Key = "omega"
	KeyMass          Key = "mass"
	KeySpeed         Key = "speed"
	KeyAccel         Key = "accel"
	KeyIncline       Key = "incline"
	KeyFriction      Key = "friction"
	KeyForce         Key = "force"
	KeyBelts         Key = "belts"
	KeyHeldMass      Key = "held_mass"
	KeyHeldFriction  Key = "held_friction"
	KeyWheelMass     Key = "wheel_mass"
	KeyStartTorque   Key = "start_torque"
	KeyDuty          Key = "duty"
	KeyServiceFactor Key = "service_factor"
	KeyTemperature   Key = "temperature"
	KeyUnits         Key = "units"
	KeyName          Key = "name"
	KeyCustomer      Key = "customer"
	KeyNotes         Key = "notes"
	KeyMotor         Key = "motor"
	KeyMachine       Key = "machine"
	KeyHours         Key = "hours"
	KeyShaft1        Key = "shaft1"
	KeyShaft2        Key = "shaft2"
	KeyTension       Key = "tension"
	KeyStroke        Key = "stroke"
	KeyMoveTime      Key = "move_time"
	KeyCounterweight Key = "counterweight"
	KeyPeakTorque    Key = "peak_torque"
	KeyStarts        Key = "starts"
	KeyDriveEnd      Key = "drive_end"
	KeyCarriage      Key = "carriage"
	KeyHub           Key = "hub"
)

const (
	mostTeeth    = arrange.MostTeeth
	mostApartMM  = arrange.MostApart
	mostStrokeMM = 90_000 // its centres stay within mostApartMM
)

var (
	teethBounds    = bounds{1, mostTeeth}
	distanceBounds = positive(mostApartMM)
	diameterBounds = bounds{0.1, 10_000}
	powerBounds    = positive(1e6)
	torqueBounds   = positive(1e9)
	timeBounds     = bounds{0.001, 1e5}
	massBounds     = bounds{0, 1e7}
	speedBounds    = bounds{0, 1000}
	accelBounds    = bounds{0, 1e5}
)

// designInputs is in the order of the workbench's fields.
var designInputs = keptToKinds(func(k *kind) []Key { return k.inputs }, append([]*Input[Design]{
	textInput(KeyBelt, "Belt", `an id, a name, a profile or a marking: isync-at5, AT10, "16 T5/455"`, CodedForm, 200,
		func(d *Design) *string { return &d.Belt }),
	widthInput(),
	countInput(KeyZ1, "Driver", "teeth of the driving pulley", teethBounds, func(d *Design) *int { return &d.Z1 }),
	countInput(KeyZ2, "Driven", "teeth of the driven pulley", teethBounds, func(d *Design) *int { return &d.Z2 }),
	numberInput(KeyCenter, "Centres", "centre distance, mm; the nearest orderable belt is taken", units.Length, distanceBounds,
		func(d *Design) *Number { return &d.Center }),
	idlerInput(),
	numberInput(KeyOmega, "Omega", "diameter of an omega drive's two idlers, mm; centres are then between the clamps", units.Length, diameterBounds,
		func(d *Design) *Number { return &d.Omega }),
	numberInput(KeyRPM, "Speed", "speed of the driver, rpm", units.RPM, bounds{0, 1e6}, func(d *Design) *Number { return &d.RPM }),
	numberInput(KeyPower, "Power", "power at the driver, kW", units.Power, powerBounds, func(d *Design) *Number { return &d.Power }).
		replaces(func(d *Design) *Number { return &d.Torque }),
	numberInput(KeyTorque, "Torque", "torque at the driver, Nm, in place of a power", units.Torque, torqueBounds, func(d *Design) *Number { return &d.Torque }).
		replaces(func(d *Design) *Number { return &d.Power }),
	numberInput(KeyMass, "Mass", "the mass that is moved, kg", units.Mass, massBounds, func(d *Design) *Number { return &d.Mass }),
	numberInput(KeySpeed, "Top speed", "top speed of the load, m/s", units.Speed, speedBounds, func(d *Design) *Number { return &d.Speed }),
	numberInput(KeyAccel, "Accel.", "acceleration or braking, whichever is harder, m/s²", units.Acceleration, accelBounds,
		func(d *Design) *Number { return &d.Accel }),
	numberInput(KeyStroke, "Stroke", "how far the carriage travels, or a conveyor's step, mm; it brings an axis's centres", units.Length, positive(mostStrokeMM),
		func(d *Design) *Number { return &d.Stroke }),
	numberInput(KeyMoveTime, "Move time", "seconds for one move; it brings the speed and the acceleration", units.Time, timeBounds,
		func(d *Design) *Number { return &d.MoveTime }),
	numberInput(KeyCarriage, "Carriage", "length of the carriage, mm; the stroke cannot use it", units.Length, bounds{0, 10_000},
		func(d *Design) *Number { return &d.Carriage }),
	numberInput(KeyIncline, "Incline", "slope in degrees: 0 is level, 90 vertical, and below 0 downhill", units.Angle, bounds{-90, 90},
		func(d *Design) *Number { return &d.Incline }),
	frictionInput(KeyFriction, "Friction", "μ of the guide or bed: a number, steel, fabric or polyethylene", func(d *Design) *Number { return &d.Friction }),
	numberInput(KeyForce, "Force", "outside force against the motion, N", units.Force, bounds{0, 1e9}, func(d *Design) *Number { return &d.Force }),
	numberInput(KeyCounterweight, "Counterweight", "mass that hangs on the belt's other run, kg", units.Mass, massBounds,
		func(d *Design) *Number { return &d.Counterweight }),
	countInput(KeyBelts, "Belts", "number of parallel belts that share the load", bounds{1, 100}, func(d *Design) *int { return &d.Belts }),
	choiceInput(KeyDriveEnd, "Drive end", "where the drive is; goods run toward the head", []text.Phrase{"head", "tail", "both"},
		func(d *Design) *DriveEnd { return &d.DriveEnd }),
	numberInput(KeyHeldMass, "Held", "the part of the mass that is held back and slides on the belt, kg", units.Mass, massBounds,
		func(d *Design) *Number { return &d.HeldMass }),
	frictionInput(KeyHeldFriction, "Held μ", "μ between held-back goods and the belt; 0.7 if left out", func(d *Design) *Number { return &d.HeldFriction }),
	numberInput(KeyWheelMass, "Wheels", "mass of one belt's wheels together, kg; left out: solid aluminium", units.Mass, massBounds,
		func(d *Design) *Number { return &d.WheelMass }),
	numberInput(KeyStartTorque, "Start-up", "the driver's greatest torque from standstill, Nm", units.Torque, bounds{0, torqueBounds.most},
		func(d *Design) *Number { return &d.StartTorque }),
	choiceInput(KeyDuty, "Duty", "how rough the load is", dutyNames, func(d *Design) *Duty { return &d.Duty }),
	motorInput(), machineInput(),
	numberInput(KeyHours, "Hours", "hours a day that the machine runs; 8 if left out", units.Hours, positive(24), func(d *Design) *Number { return &d.Hours }),
	numberInput(KeyPeakTorque, "Peak torque", "torque at the driver that can come at running speed, as from a servo or a brake, Nm", units.Torque,
		bounds{0, torqueBounds.most}, func(d *Design) *Number { return &d.PeakTorque }),
	choiceInput(KeyStarts, "Starts", "how often it starts, brakes or reverses", []text.Phrase{"rare", "frequent"},
		func(d *Design) *Starts { return &d.Starts }),
	numberInput(KeyServiceFactor, "Factor", "service factor, in place of that of the duty or the machine", units.Plain, bounds{1, 100},
		func(d *Design) *Number { return &d.ServiceFactor }),
	numberInput(KeyTemperature, "Ambient", "working temperature, °C", units.Temperature, bounds{-273, 1000},
		func(d *Design) *Number { return &d.Temperature }),
	numberInput(KeyShaft1, "Shaft 1", "diameter of the driver's shaft, mm", units.Length, diameterBounds, func(d *Design) *Number { return &d.Shaft1 }),
	numberInput(KeyShaft2, "Shaft 2", "diameter of the driven pulley's shaft, mm", units.Length, diameterBounds, func(d *Design) *Number { return &d.Shaft2 }),
	choiceInput(KeyHub, "Hub", "pulleys with a plain bore or a taper bush", []text.Phrase{"any", "plain", "taper"}, func(d *Design) *Hub { return &d.Hub }),
	tensionInput(),
	choiceInput(KeyCord, "Cord", "cord material", cordTitles(), func(d *Design) *catalog.Cord { return &d.Cord }),
	lengthInput(), beltTeethInput(),
	choiceInput(KeyKind, "Kind", "kind of drive", kindNames(), func(d *Design) *Kind { return &d.Kind }),
	choiceInput(KeyUnits, "Units", "units for display", []text.Phrase{"metric", "imperial"}, func(d *Design) *units.System { return &d.Units }),
	textInput(KeyName, "Name", "name of the design", ProseForm, 200, func(d *Design) *string { return &d.Name }),
	textInput(KeyCustomer, "Customer", "who the design is for", ProseForm, 200, func(d *Design) *string { return &d.Customer }),
	textInput(KeyNotes, "Notes", "free text, printed on the calculation sheet", ProseForm, 10_000, func(d *Design) *string { return &d.Notes }),
}, motionInputs()...))

// Inputs lists the inputs of a design.
func Inputs() []*Input[Design] { return slices.Clone(designInputs) }

// InputFor looks up an input of a design. It is nil for an unknown key.
func InputFor(key Key) *Input[Design] { return lookUp(designInputs, key) }

var sideNames = []text.Name{text.Name(Inside.String()), text.Name(Back.String())}

func idlerInput() *Input[Design] {
	in := &Input[Design]{
		Key: KeyIdler, Form: CodedForm, Quantity: units.Length, bounds: diameterBounds,
		value: func(d *Design) Number { return number.NonZero(d.Idler.Diameter) },
		read:  readIdler,
		write: func(d *Design) string {
			if d.Idler.Diameter == 0 {
				return ""
			}
			return d.Idler.Side.String() + ":" + units.Length.Exact(d.Idler.Diameter)
		},
	}
	return in.labelled("Idler", "flat idler, as side and diameter in mm: inside:30 or back:60")
}

func readIdler(d *Design, typed string, system units.System) error {
	if typed == "" {
		d.Idler = Idler{}
		return nil
	}
	size := strings.TrimLeftFunc(typed, unicode.IsLetter)
	typedSide := strings.ToLower(typed[:len(typed)-len(size)])
	side := slices.Index(sideNames, text.Name(typedSide))
	size = strings.TrimLeft(size, ": ")
	if side < 0 || size == "" {
		return text.Error("needs a side and a diameter, such as inside:30 or back:60")
	}
	diameter, err := diameterBounds.parse(size, units.Length, system)
	if err == nil {
		d.Idler = Idler{Side: Side(side), Diameter: diameter}
	}
	return err
}
