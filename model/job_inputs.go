package model

import (
	"regexp"
	"slices"
	"strings"

	"pitchline/model/internal/number"
	"pitchline/model/text"
	"pitchline/model/units"
)

// The inputs that only a job has.
const (
	KeyRatio          Key = "ratio"
	KeyOutRPM         Key = "out_rpm"
	KeyRatioTolerance Key = "ratio_tolerance"
	KeyMaxDiameter    Key = "max_diameter"
	KeyMaxWidth       Key = "max_width"
	KeyMaxTeeth       Key = "max_teeth"
	KeyMaker          Key = "maker"
	KeySort           Key = "sort"
	KeyStock          Key = "stock"
)

var jobInputs = keptToKinds(func(k *kind) []Key { return k.jobInputs }, slices.Concat(
	ofDesign(KeyKind, KeyMotor, KeyPower, KeyTorque, KeyRPM, KeyMass, KeyStroke, KeyMoveTime, KeySpeed, KeyAccel, KeyIncline, KeyCounterweight, KeyFriction,
		KeyForce),
	[]*Input[Job]{
		numberInput(KeyRatio, "Ratio", "driven teeth over driving teeth; 3 turns the output at a third", units.Plain, bounds{0.001, 1000},
			func(j *Job) *Number { return &j.Ratio }).replaces(func(j *Job) *Number { return &j.OutRPM }).alsoAsQuotient(),
		numberInput(KeyOutRPM, "Driven speed", "speed of the driven pulley, rpm, in place of a ratio", units.RPM, positive(1e6),
			func(j *Job) *Number { return &j.OutRPM }).replaces(func(j *Job) *Number { return &j.Ratio }),
		centerRangeInput(),
		numberInput(KeyRatioTolerance, "Ratio leeway", "how far the ratio may be off, in percent; 2 if left out", units.Percent, bounds{0, mostTolerance},
			func(j *Job) *Number { return &j.RatioTolerance }),
	},
	ofDesign(KeyOmega, KeyBelts, KeyHeldMass, KeyHeldFriction, KeyWheelMass, KeyMachine, KeyHours, KeyDuty, KeyServiceFactor, KeyStartTorque, KeyPeakTorque,
		KeyStarts, KeyDriveEnd, KeyCarriage, KeyShaft1,
		KeyShaft2, KeyHub, KeyTemperature, KeyIdler, KeyCord),
	[]*Input[Job]{
		numberInput(KeyMaxDiameter, "Largest pulley", "largest pitch diameter of a pulley, mm", units.Length, distanceBounds,
			func(j *Job) *Number { return &j.MaxDiameter }),
		numberInput(KeyMaxWidth, "Widest belt", "widest belt, mm", units.Length, distanceBounds, func(j *Job) *Number { return &j.MaxWidth }),
		countInput(KeyMaxTeeth, "Most teeth", "most teeth on a pulley; 120 if left out, and 220 with stock only", teethBounds,
			func(j *Job) *int { return &j.MaxTeeth }),
		textInput(KeyMaker, "Maker", "only this maker's belts", CodedForm, 100, func(j *Job) *string { return &j.Maker }),
		choiceInput(KeySort, "Sort", "what makes a drive the best, if not the recommended order",
			[]text.Phrase{"size", "width", "safety", "ratio", "recommended"},
			func(j *Job) *Order { return &j.Sort }),
		choiceInput(KeyStock, "Stock", "whether every part must be from stock", []text.Phrase{"any", "only"}, func(j *Job) *Supply { return &j.Supply }),
	},
	ofDesign(KeyLoadInertia, KeyAngle), ofDesign(servoKeys[1:]...), ofDesign(KeyMaxShaftLoad, KeyCleatPitch, KeyCleatThickness),
	ofDesign(KeyBelt, KeyWidth, KeyLength, KeyZ1, KeyZ2, KeyUnits),
))

// JobInputs lists the inputs of a search.
func JobInputs() []*Input[Job] { return slices.Clone(jobInputs) }

// narrowing is the help of those inputs of a design that only narrow a search.
var narrowing = map[Key]text.Phrase{
	KeyBelt: "search only this belt", KeyWidth: "search only this width", KeyLength: "search only this belt length",
	KeyZ1: "search only this driving pulley", KeyZ2: "search only this driven pulley",
}

// ofDesign makes inputs of a design serve for the design within a job.
func ofDesign(keys ...Key) []*Input[Job] {
	return lifted(func(j *Job) *Design { return &j.Design }, narrowing, keys...)
}

// alsoAsQuotient lets a number be written as 3:1.
func (in *Input[T]) alsoAsQuotient() *Input[T] {
	in.read = func(target *T, typed string, system units.System) error {
		above, below, isQuotient := strings.Cut(typed, ":")
		value, err := units.Parse(above, in.Quantity, system)
		if err == nil && isQuotient {
			var divisor float64
			divisor, err = positive(1e6).parse(below, in.Quantity, system)
			value /= divisor
		}
		if err == nil {
			err = in.bounds.check(value, in.Quantity, system)
		}
		if err == nil {
			in.store(target, Known(value))
		}
		return err
	}
	return in
}

func centerRangeInput() *Input[Job] {
	in := &Input[Job]{
		Key: KeyCenter, Form: CodedForm, Quantity: units.Length, bounds: distanceBounds,
		read: readCenterRange,
		write: func(j *Job) string {
			switch {
			case !j.CenterLow.Known:
				return ""
			case !j.CenterHigh.Known:
				return units.Length.Exact(j.CenterLow.Value)
			}
			return units.Length.Exact(j.CenterLow.Value) + ".." + units.Length.Exact(j.CenterHigh.Value)
		},
	}
	return in.labelled("Centres", "range of the true centre distance in mm, as 200..260; one value means ±5 %, and none what suits the pulleys")
}

// A hyphen before a fraction is no range: 8-1/2 in.
var rangeSign, mixedNumber = regexp.MustCompile(`(?i)\.\.|…|–|—|÷|\s(?:to|bis|a)\s|-`), regexp.MustCompile(`^\s*\d+-\d+/\d+`)

var rangeStart = regexp.MustCompile(`(?i)^(?:from|von|da)\s+(\S.*\s(?:to|bis|a)\s)`)

func cutRange(typed string) (from, to string, isRange bool) {
	skipped := max(len(mixedNumber.FindString(typed)), min(len(typed), 1))
	at := rangeSign.FindStringIndex(typed[skipped:])
	if at == nil {
		return typed, "", false
	}
	return typed[:skipped+at[0]], typed[skipped+at[1]:], true
}

func readCenterRange(j *Job, typed string, system units.System) error {
	if typed == "" {
		j.CenterLow, j.CenterHigh = Number{}, Number{}
		return nil
	}
	from, to, isRange := cutRange(rangeStart.ReplaceAllString(typed, "$1"))
	if !isRange {
		to = from
	}
	if strings.HasPrefix(to, ".") || strings.TrimSpace(from) == "" || strings.TrimSpace(to) == "" {
		return text.Error("needs both ends, such as 200..260 or 200-260")
	}
	// In "8..10in" the unit holds for both ends.
	const numeral = "0123456789.,/ "
	if strings.Trim(from, numeral) == "" {
		from += strings.TrimLeft(to, numeral+"-")
	}
	low, err := distanceBounds.parse(from, units.Length, system)
	if err != nil {
		return err
	}
	high, err := distanceBounds.parse(to, units.Length, system)
	if err != nil {
		return err
	}
	if high < low {
		return text.Error("the range runs backwards; put the smaller distance first")
	}
	j.CenterLow, j.CenterHigh = Known(low), number.If(isRange, high)
	return nil
}
