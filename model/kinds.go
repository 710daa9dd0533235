package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/load"
	"pitchline/model/internal/tension"
	"pitchline/model/text"
)

// Kind is the sort of machine that a belt runs in.
type Kind int

// The kinds of drive.
const (
	PowerDrive Kind = iota // two pulleys, with or without an idler
	Layout                 // any number of wheels at typed coordinates
	LinearAxis             // a carriage clamped to the belt
	Conveyor               // goods that ride on the belt
)

// kind is an arrangement and a load, with the inputs and the names that go with them. The rating,
// the tension, the rules and the fixes are common to all kinds.
type kind struct {
	name                      text.Phrase // as it is typed and stored
	title, plainName, purpose text.Phrase
	construction              catalog.Construction
	// inputs and jobInputs list what it has of a design's inputs and of a search's own, beside
	// those that no kind lists, which all have.
	inputs, jobInputs []Key
	// checks refuse, in this order, inputs that the arrangement or the load cannot use.
	checks []func(*Design) error
	arrangement
	loading
	tuningPlace text.Phrase // where the load must be while the belt is tuned, if anywhere
	example     Design      // the length and the load that are suggested for a mass on the move
}

var kinds = [...]kind{
	PowerDrive: {
		name: "power", title: "Two-pulley drive", plainName: "Two pulleys", purpose: "A motor turns one shaft.",
		construction: catalog.Endless,
		inputs: append([]Key{
			KeyZ1, KeyZ2, KeyCenter, KeyIdler, KeyRPM, KeyPower, KeyTorque, KeyMotor, KeyMachine, KeyHours, KeyStarts, KeyShaft1, KeyShaft2,
			KeyLoadInertia, KeyAngle,
		}, servoKeys...),
		jobInputs:   []Key{KeyRatio, KeyOutRPM, KeyRatioTolerance, KeyZ2},
		checks:      []func(*Design) error{checkDriver, checkDriven, checkPair, checkTurning},
		arrangement: pulleyLoop, loading: turningLoad,
	},
	Layout: {
		name: "layout", title: "Multi-pulley layout", plainName: "Several shafts", purpose: "One belt runs round pulleys and idlers that you place.",
		construction: catalog.Endless,
		inputs:       []Key{KeyRPM, KeyPower, KeyTorque, KeyMotor, KeyMachine, KeyHours, KeyStarts},
		checks:       []func(*Design) error{(*Design).checkWheels, checkTurning},
		arrangement:  typedWheels, loading: sharedLoad,
	},
	LinearAxis: {
		name: "linear", title: "Linear axis", plainName: "Linear axis", purpose: "The belt moves a carriage to and fro, or lifts it.",
		construction: catalog.OpenEnd,
		inputs: append([]Key{
			KeyZ1, KeyZ2, KeyCenter, KeyOmega, KeyMass, KeySpeed, KeyAccel, KeyIncline, KeyFriction, KeyForce, KeyBelts, KeyWheelMass,
			KeyShaft1, KeyShaft2, KeyStroke, KeyCounterweight, KeyCarriage,
		}, servoKeys...),
		checks:      []func(*Design) error{checkMoving, checkDriver, checkPair},
		arrangement: carriageLoop, loading: carriageLoad,
		tuningPlace: "Run the carriage to the driver's end, and use the run that it is not clamped to.",
		example:     Design{Center: Known(2000), Mass: Known(20), Speed: Known(1), Accel: Known(2), Friction: Known(0.05)}, // on a rolling guide
	},
	Conveyor: {
		name: "conveyor", title: "Conveyor", plainName: "Conveyor", purpose: "Goods ride on the belt.",
		construction: catalog.Joined,
		inputs: append([]Key{
			KeyZ1, KeyZ2, KeyCenter, KeyIdler, KeyMass, KeySpeed, KeyAccel, KeyIncline, KeyFriction, KeyForce, KeyBelts,
			KeyHeldMass, KeyHeldFriction, KeyDriveEnd, KeyShaft1, KeyShaft2, KeyStroke, KeyCleatPitch, KeyCleatThickness,
		}, servoKeys...),
		checks:      []func(*Design) error{checkMoving, checkDriver, checkPair},
		arrangement: pulleyLoop, loading: goodsLoad,
		tuningPlace: "Take the goods off, and use the run that does not lie on the bed.",
		example:     Design{Center: Known(2000), Mass: Known(50), Speed: Known(0.5)}, // on a slider bed
	},
}

// omegaAxis is an axis whose belt stands still, and whose motor rides on the carriage. To users it
// is of kind linear, with omega set.
var omegaAxis = func() kind {
	k := kinds[LinearAxis]
	k.checks, k.arrangement = []func(*Design) error{checkMoving, checkDriver, checkClamps}, omegaLoop
	k.tuningPlace = "Run the carriage to the middle, between the clamps."
	return k
}()

// unknownKind stands for a number that is no kind. It can be named, and validate refuses it.
var unknownKind = func() kind {
	k := kinds[PowerDrive]
	k.name, k.title = "unknown", "unknown"
	return k
}()

func (k Kind) kind() *kind {
	if k < 0 || int(k) >= len(kinds) {
		return &unknownKind
	}
	return &kinds[k]
}

func (d *Design) isOmega() bool { return d.Omega.Known && d.Kind == LinearAxis }

// kind tells an omega drive from the axis that it is to users.
func (d *Design) kind() *kind {
	if d.isOmega() {
		return &omegaAxis
	}
	return d.Kind.kind()
}

// hasRatio reports whether one driven pulley takes the load off.
func (k *kind) hasRatio() bool { return k.contact == load.AtPulleys && !k.hasTypedWheels }

// hasCarriage reports whether the load is clamped to the belt.
func (k *kind) hasCarriage() bool { return k.contact == load.AtCarriage }

// PlainName is short enough for a field, and needs no knowledge of the trade.
func (k Kind) PlainName() text.Text { return k.kind().plainName }

// Purpose says in a sentence what the kind is for.
func (k Kind) Purpose() text.Text { return k.kind().purpose }

// Kinds lists the kinds of drive.
func Kinds() []Kind {
	all := make([]Kind, len(kinds))
	for i := range all {
		all[i] = Kind(i)
	}
	return all
}

func kindNames() (names []text.Phrase) {
	for i := range kinds {
		names = append(names, kinds[i].name)
	}
	return names
}

// keptToKinds confines each input to the kinds that list it, if any does.
func keptToKinds[T any](list func(*kind) []Key, inputs []*Input[T]) []*Input[T] {
	for _, in := range inputs {
		if listing := slices.DeleteFunc(Kinds(), func(k Kind) bool { return !slices.Contains(list(k.kind()), in.Key) }); len(listing) > 0 {
			in.kinds = listing
		}
	}
	return inputs
}

func (k Kind) String() string { return string(k.kind().name) }

// Title is Heading in English.
//
// Deprecated: use Heading, which can be translated.
func (k Kind) Title() string { return string(k.kind().title) }

// Heading names the kind for a reader.
func (k Kind) Heading() text.Text { return k.kind().title }

// MovesMass reports whether the load is a mass on the move, and not a power at a shaft.
func (k Kind) MovesMass() bool { return k.kind().contact != load.AtPulleys }

// Construction is the sort of belt that is made for the kind. Others may suit it too.
func (k Kind) Construction() catalog.Construction { return k.kind().construction }

// Suits reports whether a belt's construction and its rating can serve in this design.
func (d *Design) Suits(belt *catalog.Belt) bool {
	return d.kind().takes(belt.Construction) && (!d.Kind.MovesMass() || tension.HasCordLoad(belt) || tension.HasWorkingTension(belt))
}

// Uses reports whether an input has a bearing on this design.
func (d *Design) Uses(in *Input[Design]) bool {
	lacksMachine := in.Key == KeyHours && d.Machine == "" && !d.Hours.Known
	lacksPulley := d.isOmega() && (in.Key == KeyZ2 || in.Key == KeyShaft2)
	return in.AppliesTo(d.Kind) && !lacksMachine && !lacksPulley
}
