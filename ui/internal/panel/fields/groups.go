package fields

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/wording"
)

// groups place the inputs on the workbench. The last takes every input that no other names.
var groups = []struct {
	title   text.Phrase
	keys    []model.Key
	summary func(*model.Result) text.Text // if it is or gives nil: the first value that was typed
}{
	{"Belt", []model.Key{model.KeyBelt, model.KeyWidth}, wording.BeltAndWidth},
	{"Pulleys", []model.Key{
		model.KeyWheel, model.KeyZ1, model.KeyZ2, model.KeyCenter, model.KeyIdler, model.KeyOmega,
	}, pulleysInShort},
	{"Load", []model.Key{
		model.KeyRPM, model.KeyPower, model.KeyTorque, model.KeyMass, model.KeyIncline, model.KeyFriction, model.KeyForce, model.KeyCounterweight,
		model.KeyBelts, model.KeyDriveEnd, model.KeyHeldMass, model.KeyHeldFriction, model.KeyWheelMass, model.KeyDuty,
	}, loadInShort},
	{"Motion", []model.Key{
		model.KeySpeed, model.KeyAccel, model.KeyStroke, model.KeyAngle, model.KeyMoveTime, model.KeyRampTime, model.KeyDwell, model.KeyLoadInertia,
		model.KeyCarriage, model.KeyMove,
	}, motionInShort},
	{"Servo", servoKeys, servoInShort},
	{"Requirements", requirements, nil},
	{"Cleats", cleatKeys, nil},
	{"Motor", []model.Key{model.KeyMotor, model.KeyStartTorque, model.KeyPeakTorque, model.KeyStarts}, nil},
	{"Service", []model.Key{model.KeyMachine, model.KeyHours, model.KeyServiceFactor, model.KeyTemperature},
		func(r *model.Result) text.Text { return text.New("factor {factor}", units.Plain.Of(r.ServiceFactor)) }},
	{"More", nil, func(*model.Result) text.Text { return text.New("shafts, length, cord") }},
}

// requirements are there to choose the width, so an automatic one follows them.
var requirements = []model.Key{model.KeyMaxStretch, model.KeyMinFrequency, model.KeyMaxShaftLoad}

// seldomNeeded are the groups that stay closed while they are empty.
var seldomNeeded = []text.Phrase{"Motion", "Servo", "Requirements", "Cleats"}

// Groups gives the fields of the design in hand, without the groups that have none.
func Groups(env screen.Env) []form.Group {
	filled := make([]form.Group, len(groups))
	for _, field := range Of(env, func(model.Key) bool { return true }) {
		at := 0
		for at < len(groups)-1 && !slices.Contains(groups[at].keys, field.Key) {
			at++
		}
		if at < len(groups)-1 && field.Key != model.KeyBelt && field.Key != model.KeyWidth && !slices.Contains(requirements, field.Key) {
			holdWidth(env, &field)
		}
		filled[at].Fields = append(filled[at].Fields, field)
	}
	for i, g := range groups {
		slices.SortStableFunc(filled[i].Fields, func(a, b form.Field) int { return slices.Index(g.keys, a.Key) - slices.Index(g.keys, b.Key) })
		var summary text.Text
		if g.summary != nil {
			summary = g.summary(env.Doc.Result())
		}
		if at := slices.IndexFunc(filled[i].Fields, func(f form.Field) bool { return !f.IsDerived && f.Key != model.KeyStarts }); at >= 0 && summary == nil {
			summary = filled[i].Fields[at].Value
		}
		if summary == nil {
			summary, filled[i].StaysClosed = text.New("not given"), slices.Contains(seldomNeeded, g.title)
		}
		filled[i].Title, filled[i].Summary = g.title, summary
	}
	filled = slices.DeleteFunc(filled, func(g form.Group) bool { return g.Fields == nil })
	if env.Doc.Design().Kind == model.PowerDrive {
		return underOneHead(filled)
	}
	return filled
}

// underOneHead joins Motion, Servo and Requirements while all are empty, as three heads would crowd out a pump's own fields.
func underOneHead(all []form.Group) []form.Group {
	const count = 3
	at := slices.IndexFunc(all, func(g form.Group) bool { return g.StaysClosed })
	if at < 0 || at+count > len(all) || slices.ContainsFunc(all[at:at+count], func(g form.Group) bool { return !g.StaysClosed }) {
		return all
	}
	all[at].Title, all[at].Fields = text.New("Positioning"), slices.Concat(all[at].Fields, all[at+1].Fields, all[at+2].Fields)
	return slices.Delete(all, at+1, at+count)
}

// holdWidth keeps a field from changing the width unasked, which would hide what the field itself does.
func holdWidth(env screen.Env, f *form.Field) {
	if set := f.Set; set != nil {
		f.Set = func(typed string) error { return env.Doc.HoldingWidth(func() error { return set(typed) }) }
	}
	for _, step := range []*func(int) error{&f.Step, &f.StepStock} {
		if run := *step; run != nil {
			*step = func(by int) error { return env.Doc.HoldingWidth(func() error { return run(by) }) }
		}
	}
}

func pulleysInShort(r *model.Result) text.Text {
	if wheels := len(r.Design.Wheels); wheels > 0 {
		return text.Plural(wheels, "{count} wheel", "{count} wheels")
	}
	return text.Join(", ", text.Join("/", text.Count(r.Design.Z1), text.Count(r.DrivenTeeth())), wording.Amount(units.Length, r.Center))
}

func loadInShort(r *model.Result) text.Text {
	switch d := &r.Design; {
	case d.Mass.Known:
		return units.Mass.Of(d.Mass.Value)
	case !r.Force.Known:
		return text.New("not given")
	case d.Kind.MovesMass():
		return units.Force.Of(r.Force.Value)
	case d.Torque.Known:
		return text.Join(", ", units.Torque.Of(d.Torque.Value), wording.Amount(units.RPM, r.Wheels[0].RPM))
	}
	return text.Join(", ", wording.Amount(units.Power, r.PowerOf(r.Force)), wording.Amount(units.RPM, r.Wheels[0].RPM))
}
