package fields

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
)

// Editor applies a change to a design, which may be that of a job.
type Editor func(change func(*model.Design) error) error

// Yielding makes an editor of one input that drops any other that would win over the new value.
func (edit Editor) Yielding(key model.Key) Editor {
	return func(change func(*model.Design) error) error {
		return edit(func(d *model.Design) error {
			err := change(d)
			if in := model.InputFor(key); in.Form == model.ChoiceForm || in.Get(d) != "" {
				d.YieldTo(key)
			}
			return err
		})
	}
}

// LoadKeys are the inputs that Load makes the fields of.
var LoadKeys = []model.Key{
	model.KeyMotor, model.KeyRPM, model.KeyPower, model.KeyStartTorque, model.KeyShaft1,
	model.KeyMachine, model.KeyHours, model.KeyDuty, model.KeyServiceFactor,
}

// Load is the field of a motor, a machine, or an input that one of them brings.
func Load(env screen.Env, key model.Key, d *model.Design, edit Editor) form.Field {
	in := model.InputFor(key)
	f := form.InputField(in, d, d.Units, edit.Yielding(key))
	f.Clear = form.InputField(in, d, d.Units, edit).Clear
	switch key {
	case model.KeyMotor:
		motorField(env, &f, d, edit)
	case model.KeyMachine:
		machineField(env, &f, d)
	case model.KeyDuty:
		if d.Machine != "" {
			f.Value, f.IsDerived, f.Help = form.Blank, true, text.New("the machine gives the factor; ←→ takes a duty in its place")
		}
	case model.KeyPower:
		if !d.Torque.Known {
			Derive(&f, d, d.InUse(key))
		}
	case model.KeyRPM, model.KeyStartTorque, model.KeyShaft1:
		Derive(&f, d, d.InUse(key))
		if f.IsDerived && d.Motor.Power > 0 { // without a motor, the speed is that of the moves
			f.Note, f.Help = text.New("typical"), text.New("typical of such a motor; type the value from its plate or data sheet")
		}
	case model.KeyHours:
		Derive(&f, d, d.InUse(key))
	}
	return f
}

func motorField(env screen.Env, f *form.Field, d *model.Design, edit Editor) {
	motors, set := model.ListedMotors(), f.Set
	f.Help = text.New("optional, as 2.2kW/4 or 15hp/4/60Hz; brings typical figures")
	f.Clear = func() error {
		if d.Motor.Power > 0 {
			env.Say(text.New("The speed and the load stay. The motor's start-up torque and shaft are gone."))
		}
		return edit(dropMotor)
	}
	f.Step = func(by int) error {
		typical := d.MotorInUse()
		if typical == nil { // start from the one that would do the load in hand
			return set(nearestMotor(motors, d).String())
		}
		if by > 0 && typical.Power > d.Motor.Power {
			by--
		}
		alike := slices.DeleteFunc(slices.Clone(motors), func(m model.ListedMotor) bool { return m.Hz != typical.Hz })
		next := alike[min(max(slices.Index(alike, *typical)+by, 0), len(alike)-1)]
		if hz, isInDoubt := d.MotorFrequency(); next.Hz == iecHz && (hz != 0 || isInDoubt) { // so that the frequency stays in view
			return set(next.String() + "/50Hz")
		}
		return set(next.String())
	}
	f.Open = func() {
		start := d.MotorInUse()
		if start == nil {
			start = new(nearestMotor(motors, d))
		}
		choices := make([]choice, len(motors))
		for i, m := range motors {
			choices[i] = choice{typed: m.String(), name: text.Number(m.String()), isCurrent: m == *start,
				about: text.New("{speed}, shaft {shaft}, frame {frame}", text.Terms{
					"speed": units.RPM.Of(m.RPM), "shaft": units.Length.Of(m.Shaft), "frame": text.Verbatim(m.FrameName()),
				})}
		}
		offer(env, text.New("Motor: typical figures, kW at 50 Hz, hp at 60 Hz"), choices, set)
	}
}

const iecHz = 50

// nearestMotor is the 50 Hz one that has the speed nearest to the design's, and the least power that is enough.
func nearestMotor(motors []model.ListedMotor, d *model.Design) model.ListedMotor {
	const polesTimesRPM = 6000 // at 50 Hz
	rpm, poles := d.RPM.Or(1450), 2
	for poles < 8 && rpm < polesTimesRPM/float64(poles+1) {
		poles += 2
	}
	var nearest model.ListedMotor
	for _, m := range motors {
		if m.Hz == iecHz && m.Poles == poles && (nearest.Poles == 0 || nearest.Power < d.Power.Or(1)) {
			nearest = m
		}
	}
	return nearest
}

// dropMotor keeps the motor's speed and power as typed values, so that the drive stays loaded.
func dropMotor(d *model.Design) error {
	d.RPM, d.Power = d.InUse(model.KeyRPM), d.InUse(model.KeyPower)
	return d.Set(model.KeyMotor, "none", d.Units)
}

func machineField(env screen.Env, f *form.Field, d *model.Design) {
	machines, set, current := model.Machines(), f.Set, ""
	if machine := d.MachineInUse(); machine != nil {
		current = machine.Name
	}
	f.TakesWords, f.Help = true, text.New("optional, as pump, fan or mixer; brings a published service factor")
	f.Step = func(by int) error {
		names := []string{"none"}
		for _, m := range machines {
			names = append(names, m.Name)
		}
		return set(names[keys.Cycle(max(slices.Index(names, current), 0), by, len(names))])
	}
	f.Open = func() {
		hours := (&model.Design{Machine: machines[0].Name, Hours: d.Hours}).InUse(model.KeyHours).Value
		choices := make([]choice, len(machines))
		for i, m := range machines {
			choices[i] = choice{
				typed: m.Name, name: text.Name(m.Name), isCurrent: m.Name == current, about: text.Join("  ", units.Plain.Of(m.Factor(hours)), m.Examples),
			}
		}
		offer(env, text.New("Machine: service factor at {hours} a day", units.Hours.Of(hours)), choices, set)
	}
}
