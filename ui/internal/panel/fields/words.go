package fields

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/form"
)

// plainLabels stand in for the inputs' own, which are short because they also name batch columns.
var plainLabels = map[model.Key]text.Phrase{
	model.KeyOmega: "Omega idlers", model.KeyAccel: "Acceleration", model.KeyHeldMass: "Held mass", model.KeyWheelMass: "Wheel mass",
	model.KeyStartTorque: "Start torque", model.KeyHours: "Hours a day", model.KeyTemperature: "Temperature",
	model.KeyShaft1: "Driver shaft", model.KeyShaft2: "Driven shaft", model.KeyLength: "Belt length", model.KeyKind: "Drive",
	model.KeyServoInertia: "Rotor",
}

// leftOut says what it means to leave an input out, where that is more than "not given".
var leftOut = map[model.Key]text.Phrase{
	model.KeyIdler: "none", model.KeyOmega: "none", model.KeyForce: "none", model.KeyHeldMass: "none", model.KeyCounterweight: "none",
	model.KeyPeakTorque: "none", model.KeyDwell: "none", model.KeyGearRatio: "none", model.KeyIncline: "level", model.KeyDuty: "as the machine",
}

func inPlainWords(f *form.Field) {
	if label, has := plainLabels[f.Key]; has {
		f.Label = label
	}
	if f.Value != form.Blank {
		return
	}
	f.Value, f.IsDerived = text.New("not given"), true
	if meaning, has := leftOut[f.Key]; has {
		f.Value = meaning
	}
}
