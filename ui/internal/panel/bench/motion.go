package bench

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// gauge is a figure and, if it has a limit, a bar that is full at that limit.
type gauge struct {
	label, figures text.Text
	used           model.Number
	style          canvas.Style
}

// motionLines show what a drive asks of its motor, and how accurate it is. A plain drive has none.
func motionLines(area canvas.Area, r *model.Result) (lines []canvas.Line) {
	if !wording.ShowsMotion(&r.Design) {
		return nil
	}
	var gauges []gauge
	switch use := r.ServoUse(); {
	case !use.Peak.Needs.Known:
	case r.Design.HasServo():
		gauges = []gauge{
			atMost(text.New("Motor peak"), units.Torque, use.Peak).judgedBy(r, model.RuleServoPeak),
			atMost(text.New("Motor RMS"), units.Torque, use.RMS).judgedBy(r, model.RuleServoRMS),
			atMost(text.New("Speed"), units.RPM, use.Speed).judgedBy(r, model.RuleServoSpeed),
			atMost(text.New("Inertia"), units.Plain, use.InertiaRatio).judgedBy(r, model.RuleInertiaRatio),
		}
	default:
		lines = area.Paragraph(canvas.Normal, text.New("The motor must give {peak} peak, {rms} RMS and {speed}.", text.Terms{
			"peak": units.Torque.Of(use.Peak.Needs.Value), "rms": units.Torque.Of(use.RMS.Needs.Value), "speed": units.RPM.Of(use.Speed.Needs.Value),
		}))
	}
	lines = append(lines, gaugeLines(area, append(gauges, accuracyGauges(r)...))...)
	if holding := model.FigureFor(model.FigureHoldingTorque); holding.Of(r).Known && r.Design.Kind == model.LinearAxis {
		lines = append(lines, area.Paragraph(canvas.Normal, text.New("A brake on the motor must hold {torque}.", holding.Shown(r)))...)
	}
	if r.IsStiffnessEstimated() {
		lines = append(lines, area.Paragraph(canvas.Quiet, text.New("The stiffness is our estimate"))...)
	}
	return lines
}

func accuracyGauges(r *model.Result) []gauge {
	d, of := &r.Design, func(key model.FigureKey) model.Number { return model.FigureFor(key).Of(r) }
	yield := atMost(text.New("Stretch"), units.Length, model.Demand{Needs: of(model.FigurePositionError), Limit: d.MaxStretch})
	if angle := of(model.FigureWindUp); angle.Known && !d.MaxStretch.Known {
		yield = atMost(text.New("Wind-up"), units.Angle, model.Demand{Needs: angle})
	}
	return []gauge{yield, atLeast(text.New("Resonance"), units.Frequency, of(model.FigureNaturalFrequency), d.MinFrequency)}
}

func atMost(label text.Text, q units.Quantity, d model.Demand) gauge {
	switch {
	case !d.Needs.Known:
		return gauge{label: label}
	case !d.Limit.Known:
		return gauge{label: label, figures: q.Of(d.Needs.Value), style: canvas.Strong}
	}
	needs, limit := units.Apart(q.Of(d.Needs.Value), q.Of(d.Limit.Value))
	return limited(label, text.Join("/", needs.Bare(), limit), d.Needs.Value, d.Limit.Value)
}

func atLeast(label text.Text, q units.Quantity, has, least model.Number) gauge {
	if !has.Known || !least.Known {
		return atMost(label, q, model.Demand{Needs: has})
	}
	value, limit := units.Apart(q.Of(has.Value), q.Of(least.Value))
	return limited(label, text.Join("/", value.Bare(), limit), least.Value, has.Value)
}

func limited(label, figures text.Text, needs, has float64) gauge {
	const tiny = 1e-12 // a stepper's curve may fall to nothing
	g := gauge{label, figures, model.Known(needs / max(has, tiny)), canvas.Good}
	if g.used.Exceeds(1) {
		g.style = canvas.Bad
	}
	return g
}

// judgedBy takes the colour of a rule's worst finding, which comes first.
func (g gauge) judgedBy(r *model.Result, rule model.Rule) gauge {
	if i := slices.IndexFunc(r.Findings, func(f model.Finding) bool { return f.Rule == rule && f.Level >= model.Warn }); i >= 0 {
		g.style = sketch.StyleOf(r.Findings[i].Level)
	}
	return g
}

// gaugeLines give up the bars before the figures. A "!" marks trouble where there is no colour.
func gaugeLines(area canvas.Area, gauges []gauge) (lines []canvas.Line) {
	const shortestBar, longestBar = 3, 30
	gauges = slices.DeleteFunc(gauges, func(g gauge) bool { return g.figures == nil })
	var labelWidth, figuresWidth int
	for _, g := range gauges {
		labelWidth, figuresWidth = max(labelWidth, area.Measure(g.label)+1), max(figuresWidth, area.Measure(g.figures))
	}
	barWidth := min(area.W-labelWidth-figuresWidth-1, longestBar)
	hasBars := barWidth >= shortestBar && slices.ContainsFunc(gauges, func(g gauge) bool { return g.used.Known })
	if !hasBars {
		labelWidth-- // the mark's cell is gap enough
	}
	for _, g := range gauges {
		line := canvas.Text(canvas.Normal, area.Padded(g.label, labelWidth))
		if hasBars && g.used.Known {
			line = append(line, area.Bar(g.used.Value, barWidth, g.style)...)
		} else if hasBars {
			line = line.Add(canvas.Normal, area.Padded(nil, barWidth))
		}
		mark := canvas.Plain("!")
		if g.style == canvas.Good || g.style == canvas.Strong {
			mark = " "
		}
		lines = append(lines, line.Add(g.style, mark).Add(g.style, g.figures))
	}
	return lines
}
