package wording

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// InputRows gives the inputs that the figures rest on, as label and value.
func InputRows(r *model.Result) [][]text.Text {
	var rows [][]text.Text
	d := r.Design
	for _, input := range model.Inputs() {
		value := input.Shown(&d)
		switch input.Key {
		case model.KeyBelt:
			value = text.Join(", ", text.Verbatim(r.Belt.Maker), BeltName(r.Belt))
		case model.KeyWidth:
			if value = Width(r); !d.Width.Known {
				value = text.New("{width} (chosen)", value)
			}
		case model.KeyZ1, model.KeyZ2, model.KeyBeltTeeth:
			if value != nil {
				value = text.New("{teeth} teeth", value)
			}
		case model.KeyCord:
			value = Cord(r.Cord.Cord)
		case model.KeyFriction:
			value = units.Plain.Of(d.FrictionInUse()).Finer(1)
		case model.KeyRPM, model.KeyPower, model.KeyStartTorque, model.KeyShaft1, model.KeyHours,
			model.KeyServiceFactor, model.KeySpeed, model.KeyAccel, model.KeyCenter:
			if value == nil {
				value = brought(r, input)
			}
		case model.KeyDuty:
			if d.MachineInUse() != nil { // its factor stands in for the duty's
				continue
			}
		case model.KeyHub:
			if d.Hub == model.AnyHub {
				continue
			}
		case model.KeyUnits, model.KeyKind:
			continue
		}
		if value != nil && input.Form != model.ProseForm && d.Uses(input) {
			rows = append(rows, []text.Text{input.Title(), value})
		}
	}
	return rows
}

// brought is the value that the motor, the machine or the move gives an input that was not typed, or nil.
func brought(r *model.Result, input *model.Input[model.Design]) text.Text {
	inUse := r.Design.InUse(input.Key)
	switch {
	case input.Key == model.KeyServiceFactor && r.Design.MachineInUse() != nil:
		return text.New("{factor} (for this machine and its hours)", units.Plain.Of(r.ServiceFactor))
	case !inUse.Known:
		return nil
	case input.Key == model.KeySpeed, input.Key == model.KeyAccel:
		return text.New("{value} (from the move time)", input.Quantity.Of(inUse.Value))
	case input.Key == model.KeyCenter:
		if !r.SnapsToBelt() { // long clamps or an omega drive may have needed more
			inUse.Value = r.Center.Or(inUse.Value)
		}
		return text.New("{value} (our choice for the stroke)", input.Quantity.Of(inUse.Value))
	case input.Key == model.KeyHours:
		return text.New("{hours} (assumed)", text.Count(int(inUse.Value)))
	}
	return text.New("{value} (typical of such a motor)", input.Quantity.Of(inUse.Value))
}

// FigureRows gives a topic's figures as label and value, with the remark that belongs beside each.
func FigureRows(r *model.Result, topic model.Topic) [][]text.Text {
	var rows [][]text.Text
	for _, figure := range model.Figures() {
		if figure.Topic != topic {
			continue
		}
		if value := figure.Shown(r); value != nil {
			rows = append(rows, []text.Text{figure.Title(), withRemark(r, figure.Key, value)})
		}
	}
	if topic == model.TopicFitting && r.PathLength.Known {
		if low, high := r.TuningRange(); high.Known && !r.Pretension.Known {
			rows = append(rows, []text.Text{
				model.FigureFor(model.FigureFrequency).Title(), text.Join(", ", Band(units.Frequency, low, high), r.TuningSpan().Title()),
			})
		}
		rows = append(rows, []text.Text{text.New("Flanges"), r.FlangesShown()})
		if step := r.BeforeTuning(); step != nil {
			rows = append(rows, []text.Text{text.New("To tune"), step})
		}
	}
	return rows
}

func withRemark(r *model.Result, key model.FigureKey, value text.Text) text.Text {
	switch key {
	case model.FigureCenter:
		if shift := CenterShift(r); shift != nil {
			return text.New("{distance} ({shift} from the typed)", text.Terms{"distance": value, "shift": shift})
		}
	case model.FigureStiffness, model.FigurePositionError, model.FigureNaturalFrequency, model.FigureWindUp:
		if r.IsStiffnessEstimated() {
			return text.New("{value} (estimated)", value)
		}
	case model.FigureMesh:
		return text.New("{teeth} ({exact} exactly)", text.Terms{"teeth": value, "exact": units.Plain.Of(r.Wheels[r.Rated].Mesh.Value).Down()})
	case model.FigureCapacity:
		return text.New("{capacity}, limited by {limit}", text.Terms{"capacity": value, "limit": r.LimitedBy.Title()})
	case model.FigureForce:
		if r.Design.Belts > 1 {
			return text.New("{force} in each belt", value)
		}
	case model.FigureShaftLoad:
		if len(r.Wheels) > 2 {
			return text.New("{load}, on {wheel}", text.Terms{"load": value, "wheel": r.Wheels[r.Rated].Object()})
		}
	case model.FigureShaftLoadMax:
		if len(r.Wheels) > 2 {
			return text.New("{load}, of all wheels", value)
		}
	case model.FigureSafety:
		return text.New("{safety}, needs {factor}", text.Terms{"safety": value, "factor": units.Plain.Of(r.ServiceFactor)})
	case model.FigurePretension:
		if r.Design.Tension.Known {
			return text.New("{tension}, as typed", value)
		}
	case model.FigureMostTension:
		if !r.Pretension.Known {
			return text.New("{tension}, for a full load; the load is unknown", value)
		}
	case model.FigureDeflectionForce:
		low, high := r.DeflectionRange()
		return text.New("{force} ({band} will do)", text.Terms{"force": value, "band": Band(units.Force, low, high)})
	case model.FigureFrequency:
		return text.Join(", ", value, r.TuningSpan().Title())
	}
	return value
}

// WheelLegend explains the last columns of WheelRows.
const WheelLegend text.Phrase = "The direction is that of the shaft load at rest. Bearings are chosen by the maximum."

// Titles makes a table's first row.
func Titles(phrases ...text.Phrase) []text.Text {
	row := make([]text.Text, len(phrases))
	for i, phrase := range phrases {
		row[i] = phrase
	}
	return row
}

// WheelRows is the table of wheels, headed by two rows of titles and units. An empty cell is nil.
func WheelRows(r *model.Result) [][]text.Text {
	force, angle := text.Unit(units.Force), text.Unit(units.Angle)
	rows := [][]text.Text{
		Titles("Wheel", "Size", "Wrap", "Teeth", "Speed", "Turn", "Load", "Safety", "Shaft load", "Direction", "Shaft load"),
		{nil, nil, angle, text.New("in mesh"), text.Unit(units.RPM), nil, force, nil, text.New("at rest, {unit}", force), angle, text.New("max., {unit}", force)},
	}
	for _, w := range r.Wheels {
		rows = append(rows, []text.Text{
			w.Title(), WheelSize(w), Number(units.Angle, w.Wrap), Number(units.Count, w.TeethInMesh), Number(units.RPM, w.RPM), Turning(r, w),
			Number(units.Force, w.Force), r.SafetyShown(w.Safety), Number(units.Force, w.ShaftLoad), wholeDegrees(w.ShaftAngle),
			Number(units.Force, w.ShaftLoadMax),
		})
	}
	return rows
}

// WheelSize is a pulley's teeth, or a flat wheel's diameter.
func WheelSize(w model.WheelResult) text.Text {
	if w.Teeth == 0 {
		return text.Join(" ", text.Verbatim("Ø"), units.Length.Of(w.Diameter))
	}
	return ToothCount(w.Teeth)
}

// Turning is the way that a wheel turns when the driver turns clockwise.
func Turning(r *model.Result, w model.WheelResult) text.Phrase {
	if w.Side != r.Wheels[0].Side {
		return "ccw"
	}
	return "cw"
}

func wholeDegrees(angle model.Number) text.Text {
	if !angle.Known {
		return none
	}
	return text.Count(int(angle.Value+0.5) % 360)
}

// SpanRows is the table of spans, headed by a row of titles. The tensions are under the peak
// force, for each way that the driver may turn.
func SpanRows(r *model.Result) [][]text.Text {
	rows := [][]text.Text{Titles("Span", "Length", "Frequency", "Max. tension, cw", "Max. tension, ccw")}
	for _, span := range r.Spans {
		rows = append(rows, []text.Text{span.Title(), units.Length.Of(span.Length), Amount(units.Frequency, span.Frequency),
			Amount(units.Force, span.Tension), Amount(units.Force, span.TensionReversed)})
	}
	return rows
}

// SayRows puts a table into words.
func SayRows(p text.Printer, rows [][]text.Text) (words [][]string) {
	for _, row := range rows {
		words = append(words, p.SayAll(row))
	}
	return words
}
