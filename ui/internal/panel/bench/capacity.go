package bench

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
)

// AsLoad gives a force as the design gives its load: as a power, a torque or a force.
func AsLoad(r *model.Result, force model.Number) units.Amount {
	power := r.PowerOf(force)
	switch {
	case r.Design.Kind.MovesMass():
		return units.Force.Of(force.Value)
	case r.Design.Torque.Known || power.Value == 0:
		return units.Torque.Of(r.TorqueOf(force).Value)
	}
	return units.Power.Of(power.Value)
}

// CapacityLines are one sentence, a bar, and what limits it.
func CapacityLines(area canvas.Area, r *model.Result) []canvas.Line {
	switch {
	case r.Capacity.Known:
	case !r.PathLength.Known:
		return area.Paragraph(canvas.Normal, text.New("No rating until the belt fits."))
	case !r.BeltSpeed.Known:
		return area.Paragraph(canvas.Normal, text.New("No rating until there is a speed."))
	default:
		return area.Paragraph(canvas.Normal, text.New("No rating at this speed."))
	}
	carries, remark := AsLoad(r, r.Capacity), text.Text(text.New("Limited by {limit}", r.LimitedBy.Title()))
	isVoid := slices.ContainsFunc(r.Findings, voidsRating)
	teeth, cords, power := r.Use()
	used := max(teeth.Value, cords.Value, power.Value)
	style := canvas.Good
	switch {
	case isVoid:
		remark, style = text.New("Not valid while a rule is broken"), canvas.Quiet
	case r.LoadChecked() && used > 1.01*r.DesignForce().Value/r.Capacity.Value && used == cords.Value:
		remark = text.New("The tension loads the cords most")
	case r.LoadChecked() && used > 1.01*r.DesignForce().Value/r.Capacity.Value:
		remark = text.New("The start or the peak loads it most")
	case r.LoadChecked():
		remark = text.Join(", ", remark, text.New("safety {safety}", r.SafetyShown(r.Safety)))
	}
	if !r.LoadChecked() {
		return slices.Concat(area.Paragraph(canvas.Strong, text.New("Carries {capacity}", carries)), area.Paragraph(canvas.Normal, text.New("No load given")),
			area.Paragraph(canvas.Quiet, remark))
	}
	has, needs := units.Apart(carries, AsLoad(r, r.DesignForce()))
	return slices.Concat(area.Paragraph(canvas.Strong, text.New("Carries {capacity}, needs {load}", text.Terms{"capacity": has, "load": needs})),
		[]canvas.Line{LoadBar(area, used, style)}, area.Paragraph(canvas.Quiet, remark))
}

// voidsRating does not hold for a rule of the motor or of what the machine requires: the belt is as strong without them.
func voidsRating(f model.Finding) bool {
	beside := []model.Rule{model.RuleServoPeak, model.RuleServoRMS, model.RuleServoSpeed, model.RuleStiffness, model.RuleShaftLoad}
	return f.Level == model.Fail && !wording.IsOfStrength(f.Rule) && !slices.Contains(beside, f.Rule)
}

// LoadBar shows the share of a belt's strength that is used. Its figure is rounded up, so that it never shows less, and an overload never reads as 100.
func LoadBar(area canvas.Area, used float64, style canvas.Style) canvas.Line {
	const longest, noise = 60, 1e-9 // 100 × 0.07 is a little over 7
	percent := math.Ceil(100*used - noise)
	if model.Known(used).Exceeds(1) {
		style = canvas.Bad
	} else {
		percent = min(percent, 100)
	}
	label := text.Join("", canvas.Plain(" "), text.New("{percent} % used", text.Count(int(min(percent, 1e6)))))
	return area.Bar(used, min(area.W, longest)-area.Measure(label), style).Add(style, label)
}
