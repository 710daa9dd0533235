package fields

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/wording"
)

var (
	servoKeys = []model.Key{
		model.KeyGearRatio, model.KeyGearEfficiency, model.KeyGearInertia,
		model.KeyServoTorque, model.KeyServoPeak, model.KeyServoRPM, model.KeyServoInertia, model.KeyServoCurve,
	}
	cleatKeys = []model.Key{model.KeyCleatPitch, model.KeyCleatThickness}
)

var cycleKeys = slices.Concat([]model.Key{model.KeyMove, model.KeyAngle, model.KeyRampTime, model.KeyDwell, model.KeyLoadInertia},
	servoKeys, requirements, cleatKeys)

// IsOfCycle reports whether only a drive for positioning needs an input. Every axis needs its stroke and move time.
func IsOfCycle(kind model.Kind, key model.Key) bool {
	isOfAStep := (key == model.KeyStroke || key == model.KeyMoveTime) && kind != model.LinearAxis
	return isOfAStep || slices.Contains(cycleKeys, key)
}

// isListed reports whether a list of moves stands in for an input.
func isListed(d *model.Design, key model.Key) bool {
	return len(d.Moves) > 0 && (slices.Contains([]model.Key{model.KeySpeed, model.KeyAccel, model.KeyMoveTime, model.KeyAngle}, key) ||
		key == model.KeyStroke && d.Kind == model.Conveyor)
}

// moves stands for the list of moves, and leads to its table.
func (m maker) moves() form.Field {
	f := form.Field{
		Key: model.KeyMove, Label: text.New("Moves"), Value: text.New("no list"), IsDerived: true, Level: levelOfList(m.r, model.KeyMove),
		Help: text.New("Space opens a table of moves, each with its own way, time and load"), Open: m.Opener(screen.Moves), Opens: "edit",
	}
	if len(m.d.Moves) > 0 {
		f.Value, f.IsDerived = movesInShort(m.d), false
	}
	return f
}

func movesInShort(d *model.Design) text.Text {
	return text.Plural(len(d.Moves), "{count} move", "{count} moves")
}

func motionInShort(r *model.Result) text.Text {
	switch d := &r.Design; {
	case len(d.Moves) > 0:
		return movesInShort(d)
	case d.Kind.MovesMass():
		return wording.Amount(units.Speed, r.BeltSpeed)
	case d.Angle.Known && d.MoveTime.Known:
		return text.Join(", ", units.Angle.Of(d.Angle.Value), units.Time.Of(d.MoveTime.Value))
	}
	return nil
}

// startingAt gives the arrows a usual value to start from.
func startingAt(value float64) func(maker, *form.Field) {
	return func(m maker, f *form.Field) { m.stepFrom(f, model.Known(value)) }
}

// gearSteps are the ratios in which planetary gears are commonly made (our choice).
var gearSteps = []float64{1, 2, 3, 4, 5, 7, 8, 10, 12, 15, 16, 20, 25, 30, 35, 40, 50, 70, 100}

func (m maker) gearRatio(f *form.Field) {
	set := f.Set
	f.Step = func(by int) error {
		ratio := m.d.GearRatio.Or(1)
		at, isUsual := slices.BinarySearch(gearSteps, ratio)
		if at += by; by > 0 && !isUsual {
			at--
		}
		if next := gearSteps[min(max(at, 0), len(gearSteps)-1)]; (next-ratio)*float64(by) > 0 {
			return set(units.Plain.Exact(next))
		}
		return nil
	}
}

func (m maker) efficiency(f *form.Field) {
	set := f.Set
	f.Step = func(by int) error {
		return set(units.Plain.Exact(min(math.Round(m.d.GearEfficiency.Or(0.9)*100)+float64(by), 100) / 100))
	}
}

func (m maker) curve(f *form.Field) {
	f.Help, f.Longest = text.New("a stepper's rpm:Nm, as 0:0.45 900:0.2; or paste two columns"), 20_000
	if points := len(m.d.ServoCurve); points > 0 {
		f.Value = text.New("{count} points", text.Count(points))
	}
}

func servoInShort(r *model.Result) text.Text {
	d := &r.Design
	if !d.GearRatio.Known {
		return nil
	}
	gear := text.Join(":", units.Plain.Of(d.GearRatio.Value), text.Count(1))
	if d.ServoTorque.Known {
		return text.Join(", ", gear, units.Torque.Of(d.ServoTorque.Value))
	}
	return gear
}
