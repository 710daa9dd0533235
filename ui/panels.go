package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

func (a *app) amount(q units.Quantity, n model.Number) string {
	return report.Amount(q, n, a.design.Units)
}

func (a *app) figure(key model.FigureKey) string {
	return cmp.Or(model.FigureFor(key).Show(a.result, a.design.Units), "-")
}

// labelled is a figure after its name, or nothing when there is no figure.
func labelled(label, value string) canvas.Line {
	if value == "" || value == "-" {
		return nil
	}
	return canvas.Text(canvas.Normal, label+" ").Add(canvas.Strong, value)
}

func (a *app) capacityTitle() string {
	switch {
	case a.stale:
		return "Capacity (stale)"
	case a.result.Capacity.Known:
		return "Capacity, limited by " + string(a.result.LimitedBy)
	}
	return "Capacity"
}

// capacityLines puts the load bars side by side, or with tall on a line each.
func (a *app) capacityLines(area canvas.Area, tall bool) []canvas.Line {
	r := a.result
	if !r.Capacity.Known {
		why := "No rating at this speed."
		if !r.PathLength.Known {
			why = "No rating until the belt fits."
		} else if !r.BeltSpeed.Known {
			why = "No rating until there is a speed."
		}
		return area.Paragraph(canvas.Normal, why)
	}
	lines := area.Flow(
		canvas.Text(canvas.Strong, a.amount(units.Power, r.PowerOf(r.Capacity))),
		canvas.Text(canvas.Strong, a.amount(units.Torque, r.TorqueOf(r.Capacity))),
		canvas.Text(canvas.Strong, a.amount(units.Force, r.Capacity)))
	teeth, cords, power := r.Use()
	width := area.W
	if !tall && area.W >= 38 {
		width = (area.W - 2) / 2
	}
	bars := []canvas.Line{loadBar("Teeth", teeth, width), loadBar("Cords", cords, width)}
	if r.LimitedBy == model.ByPower && !tall {
		bars[1] = loadBar("Power", power, width)
	} else if tall {
		bars = append(bars, loadBar("Power", power, width))
	}
	safety := canvas.Text(canvas.Normal, "No load given")
	if r.Safety.Known {
		style := canvas.Good
		if r.Safety.Value < r.ServiceFactor-1e-9 {
			style = canvas.Bad
		}
		safety = canvas.Text(canvas.Normal, "Safety ").Add(style, r.ShowSafety(r.Safety)).Add(canvas.Normal, ", needs "+units.Plain.Of(r.ServiceFactor).In(units.Metric))
	}
	mesh := labelled("in mesh", report.Mesh(r.Wheels[r.Rated]))
	if len(area.Flow(safety, mesh)) > 1 {
		mesh[0].Text = "mesh "
	}
	return append(append(lines, area.Flow(bars...)...), area.Flow(safety, mesh)...)
}

func loadBar(name string, share model.Number, width int) canvas.Line {
	if !share.Known {
		return nil
	}
	percent, style := fmt.Sprintf(" %3.0f %%", share.Value*100), canvas.Good
	if share.Value > 1+1e-9 {
		percent, style = fmt.Sprintf(" %3.0f %%", math.Ceil(share.Value*100)), canvas.Bad
	}
	if share.Value > 9.99 {
		percent = " >999%"
	}
	cells := max(width-len(name)-1-len(percent), 1)
	filled := int(math.Round(min(share.Value, 1) * float64(cells)))
	return canvas.Text(canvas.Normal, name+" ").Add(style, strings.Repeat("█", filled)).Add(canvas.Quiet, strings.Repeat("░", cells-filled)).Add(style, percent)
}

func (a *app) orderLines(area canvas.Area) []canvas.Line {
	r, system := a.result, a.design.Units
	code := cmp.Or(r.OrderCode(), "No belt can be ordered for this yet")
	order := []canvas.Line{canvas.Text(canvas.Strong, code)}
	if r.Design.Belts > 1 {
		order[0] = canvas.Text(canvas.Strong, fmt.Sprint(r.Design.Belts, " × ", code))
	}
	if r.BeltTeeth > 0 && !strings.Contains(code, "teeth") {
		order = append(order, canvas.Text(canvas.Normal, fmt.Sprintf("%d teeth, %s", r.BeltTeeth, a.amount(units.Length, r.BeltLength))))
	}
	geometry := []canvas.Line{labelled("Centres", a.figure(model.FigureCenter))}
	if shift := report.CenterShift(r); shift != "" {
		geometry[0] = geometry[0].Add(canvas.Normal, " ("+shift+")")
	}
	shorter, longer := r.Neighbours()
	for _, belt := range []model.Neighbour{shorter, longer} {
		if belt.Teeth > 0 {
			geometry = append(geometry, canvas.Text(canvas.Quiet, "belt "+units.Length.Of(belt.Length).Number(system)+" gives "+units.Length.Of(belt.Center).Number(system)))
		}
	}
	tuning := labelled("tune", a.figure(model.FigureFrequency))
	if span := r.TuningSpan(); tuning != nil {
		tuning = tuning.Add(canvas.Normal, ", "+span.Name)
	}
	fitting := area.Flow(labelled("Pretension", a.amount(units.Force, r.Pretension)), labelled("shaft max", a.figure(model.FigureShaftLoadMax)), tuning)
	return slices.Concat(area.Flow(order...), area.Flow(append(geometry, a.motionItems()...)...), fitting)
}

// motionItems are the figures that only a layout, an axis or a conveyor has.
func (a *app) motionItems() []canvas.Line {
	if a.design.Kind == model.Layout {
		return []canvas.Line{labelled("Path", a.amount(units.Length, a.result.PathLength)), labelled("tensioner travel", a.figure(model.FigureTravel))}
	}
	var motor []string
	for _, key := range []model.FigureKey{model.FigureMotorTorque, model.FigureMotorPower} {
		if shown := a.figure(key); shown != "-" {
			motor = append(motor, shown)
		}
	}
	return []canvas.Line{
		labelled("motor", strings.Join(motor, ", ")),
		labelled("stiffness", a.figure(model.FigureStiffness)), labelled("error", a.figure(model.FigurePositionError)),
	}
}

// checkLines gives as many whole findings as fit in most lines, and how many are left out. What a
// verdict other than a failure assumes always has its place, after the warnings.
func (a *app) checkLines(area canvas.Area, most int) (lines []canvas.Line, hidden int) {
	r := a.result
	var assumed []canvas.Line
	if text := report.Assumptions(r); text != "" && r.Verdict() != model.Fail {
		assumed = area.Paragraph(canvas.Normal, text)
		assumed = assumed[:min(len(assumed), most)]
	}
	broken := r.Count(model.Fail) + r.Count(model.Warn)
	lines, shown := a.findingLines(area, 0, broken, most-len(assumed))
	if lines = append(lines, assumed...); shown < broken {
		return lines, len(r.Findings) - shown
	}
	notes, shown := a.findingLines(area, broken, len(r.Findings), most-len(lines))
	if lines = append(lines, notes...); shown < len(r.Findings) {
		return lines, len(r.Findings) - shown
	}
	var passed []string
	for _, check := range r.Passed() {
		passed = append(passed, check.Title)
	}
	for _, text := range []string{strings.Join(passed, ", "), report.Plural(len(passed), "check")} {
		if ok := area.Wrap(canvas.Run{Text: "ok   ", Style: canvas.Good}, canvas.Normal, text); len(lines)+len(ok) <= most {
			return append(lines, ok...), 0
		}
	}
	return lines, 0
}

// findingLines words a run of findings with their fixes, and gives the first that found no room.
func (a *app) findingLines(area canvas.Area, from, to, most int) (lines []canvas.Line, next int) {
	for i := from; i < to; i++ {
		finding := a.result.Findings[i]
		lead := canvas.Run{Text: report.LevelWord(finding.Level) + " ", Style: sketch.StyleOf(finding.Level)}
		block := area.Wrap(lead, canvas.Normal, finding.Message.In(a.design.Units))
		if len(lines)+len(block) > most {
			return lines, i
		}
		fix := a.fixLines(area, i)
		if len(lines)+len(block)+len(fix) > most && i > 0 {
			return append(lines, block...), i + 1
		}
		lines = append(append(lines, block...), fix[:min(len(fix), most-len(lines)-len(block))]...)
	}
	return lines, to
}

// fixLines words a finding's best fix, and further ones while they fit on the line.
func (a *app) fixLines(area canvas.Area, finding int) []canvas.Line {
	fixes := a.fixesFor(finding)
	if len(fixes) == 0 {
		return nil
	}
	lead := canvas.Run{Text: "     Fix: ", Style: canvas.Accent}
	if finding == a.firstFixable() {
		lead.Text = "     Fix (f): "
	}
	text := report.FixLabel(fixes[0], a.design.Units)
	for _, fix := range fixes[1:] {
		if longer := text + ", or " + report.FixLabel(fix, a.design.Units); area.Measure(lead.Text+longer) <= area.W {
			text = longer
		}
	}
	return area.Wrap(lead, canvas.Normal, text)
}

func (a *app) drawChecks(area canvas.Area) {
	inner := area.Frame()
	lines, hidden := a.checkLines(inner, inner.H)
	hint := "F all"
	if hidden > 0 {
		hint = fmt.Sprintf("%d more: F", hidden)
	}
	area.Panel("Checks", hint).WriteLines(lines)
	inner.OnClick(func() {
		if !a.isTyping() {
			a.openChecks()
		}
	})
}

// drawFigures is the extra panel of a wide window.
func (a *app) drawFigures(area canvas.Area) {
	inner := area.Panel("Figures", "e explain")
	y := 0
	for _, figure := range model.Figures() {
		if value := figure.Show(a.result, a.design.Units); value != "" && y < inner.H {
			inner.Write(0, y, canvas.Normal, figure.Label)
			inner.Write(inner.W-inner.Measure(value), y, canvas.Strong, value)
			y++
		}
	}
}
