package find

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/jobs"
	"pitchline/ui/internal/panel/fields"
	"pitchline/ui/internal/widget/form"
)

// The rows of the form that are no inputs.
const (
	keyJob    model.Key = "job"
	keyMore   model.Key = "more"
	keyMotion model.Key = "motion"
)

// isOfMotion holds for the inputs that stand last under More, behind a row of their own, as most jobs need none of them.
func (f *finder) isOfMotion(key model.Key) bool { return fields.IsOfCycle(f.job.Design.Kind, key) }

// firstKeys are the inputs that a job shows before it is asked for more.
func (f *finder) firstKeys() (first []model.Key) {
	switch d := &f.job.Design; {
	case f.machine != nil:
		for _, topic := range f.machine.Topics() {
			first = append(first, topic.Key)
		}
		return first
	case d.Angle.Known:
		return []model.Key{model.KeyLoadInertia, model.KeyAngle, model.KeyMoveTime, model.KeyRatio, model.KeyCenter}
	case len(d.Moves) > 0: // they give the speed and the load
		return []model.Key{model.KeyMass, model.KeyRatio, model.KeyCenter}
	case d.Stroke.Known:
		return []model.Key{model.KeyMass, model.KeyStroke, model.KeyMoveTime}
	case d.Kind.MovesMass():
		return []model.Key{model.KeyMass, model.KeySpeed, model.KeyAccel, model.KeyCenter}
	}
	return []model.Key{model.KeyPower, model.KeyRPM, model.KeyRatio, model.KeyCenter}
}

// bringForward keeps every value that bears on the search in view while the rest is closed.
func (f *finder) bringForward() {
	if f.showsMore || f.IsTyping() {
		return
	}
	blank := model.Job{Sort: model.Recommended, Design: model.Design{Kind: f.job.Design.Kind, Units: f.job.Design.Units}}
	for _, in := range model.JobInputs() {
		if in.Get(&f.job) != in.Get(&blank) && !slices.Contains(f.front, in.Key) {
			f.front = append(f.front, in.Key)
		}
	}
}

func (f *finder) fields() []form.Field {
	all := []form.Field{f.jobField()}
	add := func(in *model.Input[model.Job]) {
		if f.offers(in) {
			all = append(all, f.field(in))
		}
	}
	for _, key := range f.front {
		add(jobs.Input(key))
		if _, isAsked := f.question(jobs.Frequency.Key); isAsked && key == model.KeyMotor {
			all = append(all, f.frequencyField())
		}
	}
	all = append(all, f.moreField())
	if !f.showsMore {
		return all
	}
	rest := slices.DeleteFunc(model.JobInputs(), func(in *model.Input[model.Job]) bool {
		return slices.Contains(f.front, in.Key) || f.wouldOverrule(in.Key)
	})
	for _, in := range rest {
		if !f.isOfMotion(in.Key) {
			add(in)
		}
	}
	all = append(all, f.motionField())
	for _, in := range rest {
		if f.isOfMotion(in.Key) && (f.showsMotion || in.Get(&f.job) != "") {
			add(in)
		}
	}
	return all
}

// wouldOverrule reports whether an input would make a machine's answers count for nothing.
func (f *finder) wouldOverrule(key model.Key) bool {
	_, asksTime := f.question(model.KeyMoveTime)
	_, asksMotor := f.question(model.KeyMotor)
	_, asksAngle := f.question(model.KeyAngle)
	switch key {
	case model.KeyOutRPM, model.KeyRPM, model.KeyMotor:
		return asksAngle
	case model.KeyLoadInertia, model.KeyAngle, model.KeyMoveTime:
		return asksMotor
	case model.KeyKind:
		return f.machine != nil
	case model.KeySpeed, model.KeyAccel:
		return asksTime
	case model.KeyPower:
		return asksMotor || asksAngle
	case model.KeyTorque, model.KeyRatio:
		return asksMotor
	}
	return false
}

func (f *finder) jobField() form.Field {
	field := form.Field{Key: keyJob, Label: text.New("Job"), Value: text.New("this drive"), Open: f.offerMachines, Opens: "other jobs",
		Help: text.New("Space lists the jobs: motor, door, lift, gantry and conveyor")}
	if f.machine != nil {
		field.Value = f.machine.Short
	}
	return field
}

func (f *finder) moreField() form.Field {
	field := form.Field{Key: keyMore, Label: text.New("More"), Value: text.New("limits…"), IsDerived: true, Opens: "show",
		Help: text.New("limits of size, maker, stock, sorting and further conditions")}
	if f.showsMore {
		field.Value, field.Opens = text.New("hide"), "hide"
	}
	field.Open = func() { f.showsMore, f.focus = !f.showsMore, keyMore }
	return field
}

func (f *finder) motionField() form.Field {
	field := form.Field{Key: keyMotion, Label: text.New("Motion"), Value: text.New("servo…"), IsDerived: true, Opens: "show",
		Help: text.New("cycle, gear, servo, stiffness, shaft load and cleats")}
	if f.showsMotion {
		field.Value, field.Opens = text.New("hide"), "hide"
	}
	field.Open = func() { f.showsMotion, f.focus = !f.showsMotion, keyMotion }
	return field
}

// plainLabels stand in for labels that only the workbench's drawing and figures make clear.
var plainLabels = map[model.Key]text.Phrase{
	model.KeyAccel: "Acceleration", model.KeyOmega: "Omega idlers", model.KeyHeldMass: "Held mass", model.KeyHeldFriction: "Held friction",
	model.KeyWheelMass: "Wheel mass", model.KeyHours: "Hours a day", model.KeyServiceFactor: "Service factor", model.KeyStartTorque: "Start torque",
	model.KeyShaft1: "Driver shaft", model.KeyShaft2: "Driven shaft", model.KeyZ1: "Driver teeth", model.KeyZ2: "Driven teeth",
}
