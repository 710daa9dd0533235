// Package report puts results and data sheets into words and JSON. It works nothing out.
package report

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
)

const notPublished = "not published"

// Amount words a figure with its unit, or gives "-" when there is none.
func Amount(q units.Quantity, n model.Number, system units.System) string {
	if !n.Known {
		return "-"
	}
	return q.Of(n.Value).In(system)
}

// Number is Amount without the unit.
func Number(q units.Quantity, n model.Number, system units.System) string {
	if !n.Known {
		return "-"
	}
	return q.Of(n.Value).Number(system)
}

// Width words a belt's width.
func Width(r *model.Result) string { return units.Length.Of(r.Width.MM).Finer(1).In(r.Design.Units) }

// BeltName marks a belt from the user's own sheet.
func BeltName(b *catalog.Belt) string {
	if b.Own {
		return b.Name() + " (own)"
	}
	return b.Name()
}

// LevelWord is the word that goes with a level's colour.
func LevelWord(level model.Level) string {
	return [...]string{model.Pass: "ok", model.Note: "note", model.Warn: "WARN", model.Fail: "FAIL"}[level]
}

// Plural counts things: "1 rule", "2 rules".
func Plural(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return strconv.Itoa(n) + " " + thing + "s"
}

// CheckLine is a finding, one of its fixes, or a rule that holds. A fix has no Word.
type CheckLine struct {
	Level      model.Level
	Word, Text string
}

// Checks words every rule that applies, with its value and its limit.
func Checks(r *model.Result) (lines []CheckLine) {
	system, fixes := r.Design.Units, FixesOf(r)
	for i, finding := range r.Findings {
		lines = append(lines, CheckLine{finding.Level, LevelWord(finding.Level), string(finding.Rule) + ": " + finding.Message.In(system)})
		if !endsRule(r, i) {
			continue
		}
		for _, fix := range fixes(finding) {
			lines = append(lines, CheckLine{Text: "Fix: " + FixLabel(fix, system)})
		}
	}
	for _, check := range r.Passed() {
		lines = append(lines, CheckLine{model.Pass, LevelWord(model.Pass), check.Title + ": " + check.Margin.In(system)})
	}
	return lines
}

// FixLabel words a fix, with what it would break or else warn of.
func FixLabel(fix model.Fix, system units.System) string {
	label := fix.Label.In(system)
	switch {
	case len(fix.Breaks) > 0:
		return label + " (breaks " + join(fix.Breaks, ", ") + ")"
	case len(fix.Warns) > 0:
		return label + " (warning: " + join(fix.Warns, ", ") + ")"
	}
	return label
}

// join is strings.Join for named string types.
func join[T ~string](items []T, separator string) string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = string(item)
	}
	return strings.Join(parts, separator)
}

// Mesh gives the teeth in mesh that count, and the exact figure beside them.
func Mesh(w model.WheelResult) string {
	if !w.Mesh.Known {
		return "-"
	}
	return fmt.Sprintf("%.0f (%.1f)", w.TeethInMesh.Value, math.Floor(w.Mesh.Value*10+1e-6)/10)
}

// CenterShift is how far the true centre distance lies from the typed one, or "" when it does not.
func CenterShift(r *model.Result) string {
	shift := r.Center.Value - r.Design.Center.Value
	if !r.Center.Known || !r.Design.Center.Known || shift > -0.005 && shift < 0.005 {
		return ""
	}
	text := units.Length.Of(shift).Number(r.Design.Units)
	if shift > 0 {
		return "+" + text
	}
	return text
}

// InputRows gives the inputs that the figures rest on, as label and value.
func InputRows(r *model.Result) [][]string {
	var rows [][]string
	d := r.Design
	for _, input := range model.Inputs() {
		value := input.Show(&d, d.Units)
		switch input.Key {
		case model.KeyBelt:
			value = r.Belt.Maker + ", " + BeltName(r.Belt)
		case model.KeyWidth:
			value = cmp.Or(value, Width(r)+" (chosen)")
		case model.KeyZ1, model.KeyZ2, model.KeyBeltTeeth:
			if value != "" {
				value += " teeth"
			}
		case model.KeyFriction:
			value = units.Plain.Of(d.FrictionInUse()).Finer(1).In(d.Units)
		case model.KeyUnits, model.KeyKind:
			continue
		}
		if value != "" && input.Form != model.ProseForm && d.Uses(input) {
			rows = append(rows, []string{input.Label, value})
		}
	}
	return rows
}

// FigureRows gives a topic's figures as label and value, with the remark that belongs beside each.
func FigureRows(r *model.Result, topic model.Topic) [][]string {
	var rows [][]string
	for _, figure := range model.Figures() {
		if value := figure.Show(r, r.Design.Units); figure.Topic == topic && value != "" {
			rows = append(rows, []string{figure.Label, value + remark(r, figure.Key)})
		}
	}
	if topic == model.TopicFitting && r.PathLength.Known {
		rows = append(rows, []string{"Flanges", r.Flanges()})
		if step := r.BeforeTuning(); step != nil {
			rows = append(rows, []string{"To tune", step.In(r.Design.Units)})
		}
	}
	return rows
}

func remark(r *model.Result, key model.FigureKey) string {
	switch key {
	case model.FigureCenter:
		if shift := CenterShift(r); shift != "" {
			return " (" + shift + " from the typed)"
		}
	case model.FigureMesh:
		return " (" + units.Plain.Of(r.Wheels[r.Rated].Mesh.Value).Down().In(units.Metric) + " exactly)"
	case model.FigureCapacity:
		return ", limited by " + string(r.LimitedBy)
	case model.FigureForce:
		if r.Design.Belts > 1 {
			return " in each belt"
		}
	case model.FigureShaftLoad:
		if len(r.Wheels) > 2 {
			return ", on " + strings.ToLower(r.Wheels[r.Rated].Name)
		}
	case model.FigureShaftLoadMax:
		if len(r.Wheels) > 2 {
			return ", of all wheels"
		}
	case model.FigureSafety:
		return ", needs " + units.Plain.Of(r.ServiceFactor).In(units.Metric)
	case model.FigureFrequency:
		span := r.TuningSpan()
		return ", " + span.Name
	}
	return ""
}

// WheelLegend explains the last columns of WheelRows.
const WheelLegend = "Rest and Dir are the shaft load at rest and its direction. Most is the greatest, which bearings are chosen by."

// WheelRows is the table of wheels, headed by two rows of titles and units.
func WheelRows(r *model.Result) [][]string {
	system := r.Design.Units
	length, force := units.Length.Symbol(system), units.Force.Symbol(system)
	rows := [][]string{
		{"Wheel", "Size", "Wrap", "Mesh", "Speed", "Turn", "Load", "Safety", "Rest", "Dir", "Most"},
		{"", "z, " + length, "°", "", "rpm", "", force, "", force, "°", force},
	}
	for _, w := range r.Wheels {
		size := "z" + strconv.Itoa(w.Teeth)
		if w.Teeth == 0 {
			size = units.Length.Of(w.Diameter).Number(system)
		}
		rows = append(rows, []string{
			w.Name, size, Number(units.Angle, w.Wrap, system), Number(units.Count, w.TeethInMesh, system), Number(units.RPM, w.RPM, system), turning(r, w),
			Number(units.Force, w.Force, system), r.ShowSafety(w.Safety), Number(units.Force, w.ShaftLoad, system), wholeDegrees(w.ShaftAngle),
			Number(units.Force, w.ShaftLoadMax, system),
		})
	}
	return rows
}

func wholeDegrees(angle model.Number) string {
	if !angle.Known {
		return "-"
	}
	return strconv.Itoa(int(angle.Value+0.5) % 360)
}

// SpanRows is the table of spans, headed by a row of titles. The tensions are under the peak
// force, for each way that the driver may turn.
func SpanRows(r *model.Result) [][]string {
	system := r.Design.Units
	rows := [][]string{{"Span", "Length", "Frequency", "Most, cw", "Most, ccw"}}
	for _, span := range r.Spans {
		rows = append(rows, []string{span.Name, units.Length.Of(span.Length).In(system), Amount(units.Frequency, span.Frequency, system),
			Amount(units.Force, span.Tension, system), Amount(units.Force, span.TensionReversed, system)})
	}
	return rows
}

// Sources says where a result's figures come from.
func Sources(r *model.Result) string {
	origin := "model-transcribed"
	if r.Belt.Own {
		origin = "the user's own sheet"
	}
	return "Belt data: " + cmp.Or(r.Belt.Source, r.Belt.Name()) + " (" + origin + "). Method: the makers' formulas and Mulco's calculation guide; " +
		"\"ours\" marks a choice of Pitchline. Confirm a critical drive with the maker."
}

// Capacity words what a drive carries: as a power if it turns, else as a force.
func Capacity(r *model.Result) string {
	if r.BeltSpeed.Value > 0 && !r.Design.Kind.MovesMass() {
		return Amount(units.Power, r.PowerOf(r.Capacity), r.Design.Units)
	}
	return Amount(units.Force, r.Capacity, r.Design.Units)
}

// Teeth lists the teeth of a drive's pulleys: "20/60".
func Teeth(r *model.Result) string {
	var teeth []string
	for _, wheel := range r.Wheels {
		if wheel.Teeth > 0 {
			teeth = append(teeth, strconv.Itoa(wheel.Teeth))
		}
	}
	if len(teeth) > 4 {
		teeth = append(teeth[:3], "…")
	}
	return strings.Join(teeth, "/")
}

// SafetyOrCapacity is the one figure that sums up a drive's strength.
func SafetyOrCapacity(r *model.Result) string {
	if r.Force.Known {
		return r.ShowSafety(r.Safety)
	}
	return Capacity(r)
}
