package report

import (
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/wording"
)

// This file gives package wording's texts as English strings, for faces that have no Printer yet.

// Outcome is wording.Outcome.
type Outcome = wording.Outcome

// The outcomes.
const (
	Passed   = wording.Passed
	Unloaded = wording.Unloaded
	Warned   = wording.Warned
	Failed   = wording.Failed
)

// WheelLegend is wording.WheelLegend.
const WheelLegend = string(wording.WheelLegend)

func english(r *model.Result) text.Printer { return text.Printer{System: r.Design.Units} }

// Plural counts things.
func Plural(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return strconv.Itoa(n) + " " + thing + "s"
}

// CheckLine is wording.CheckLine.
type CheckLine struct {
	Level      model.Level
	Word, Text string
}

// Checks is wording.Checks.
func Checks(r *model.Result) (lines []CheckLine) {
	for _, line := range wording.Checks(r) {
		lines = append(lines, CheckLine{line.Level, english(r).Say(line.Word), english(r).Say(line.Text)})
	}
	return lines
}

// Width is wording.Width.
func Width(r *model.Result) string { return english(r).Say(wording.Width(r)) }

// Verdict is wording.Verdict.
func Verdict(r *model.Result) string { return english(r).Say(wording.Verdict(r)) }

// ShortVerdict is wording.ShortVerdict.
func ShortVerdict(r *model.Result) string { return english(r).Say(wording.ShortVerdict(r)) }

// Headline is wording.Headline.
func Headline(r *model.Result) string { return english(r).Say(wording.Headline(r)) }

// Assumptions is wording.Assumptions.
func Assumptions(r *model.Result) string { return english(r).Say(wording.Assumptions(r)) }

// CenterShift is wording.CenterShift.
func CenterShift(r *model.Result) string { return english(r).Say(wording.CenterShift(r)) }

// Capacity is wording.Capacity.
func Capacity(r *model.Result) string { return english(r).Say(wording.Capacity(r)) }

// Teeth is wording.Teeth.
func Teeth(r *model.Result) string { return english(r).Say(wording.Teeth(r)) }

// SafetyOrCapacity is wording.SafetyOrCapacity.
func SafetyOrCapacity(r *model.Result) string { return english(r).Say(wording.SafetyOrCapacity(r)) }

// Sources is wording.Sources.
func Sources(r *model.Result) string { return english(r).Say(wording.Sources(r)) }

// WheelRows is wording.WheelRows.
func WheelRows(r *model.Result) [][]string { return wording.SayRows(english(r), wording.WheelRows(r)) }

// SpanRows is wording.SpanRows.
func SpanRows(r *model.Result) [][]string { return wording.SayRows(english(r), wording.SpanRows(r)) }

// InputRows is wording.InputRows.
func InputRows(r *model.Result) [][]string { return wording.SayRows(english(r), wording.InputRows(r)) }

// FigureRows is wording.FigureRows.
func FigureRows(r *model.Result, topic model.Topic) [][]string {
	return wording.SayRows(english(r), wording.FigureRows(r, topic))
}

// Amount is wording.Amount.
func Amount(q units.Quantity, n model.Number, system units.System) string {
	return wording.Amount(q, n).In(system)
}

// Number is wording.Number.
func Number(q units.Quantity, n model.Number, system units.System) string {
	return wording.Number(q, n).In(system)
}

// BeltName is wording.BeltName.
func BeltName(b *catalog.Belt) string { return wording.BeltName(b).In(units.Metric) }

// LevelWord is wording.LevelWord.
func LevelWord(level model.Level) string { return wording.LevelWord(level).In(units.Metric) }

// Mesh is wording.Mesh.
func Mesh(w model.WheelResult) string { return wording.Mesh(w).In(units.Metric) }

// FixLabel is wording.FixLabel.
func FixLabel(fix model.Fix, system units.System) string { return wording.FixLabel(fix).In(system) }

// OutcomeOf is wording.OutcomeOf.
func OutcomeOf(r *model.Result) Outcome { return wording.OutcomeOf(r) }

// StoredVerdict is wording.StoredVerdict.
func StoredVerdict(r *model.Result) string { return wording.StoredVerdict(r) }

// FixesOf is wording.FixesOf.
func FixesOf(r *model.Result) func(model.Finding) []model.Fix { return wording.FixesOf(r) }
