package bench

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
)

func orderDetails(area canvas.Area, r *model.Result) []canvas.Line {
	return slices.Concat(area.Flow(fittingItems(r)...), area.Flow(append(geometryItems(r), motionItems(r)...)...))
}

// Figure is one of a result's figures after a label, or nothing if the result has none.
func Figure(r *model.Result, label text.Phrase, key model.FigureKey) canvas.Line {
	return canvas.Labelled(label, model.FigureFor(key).Shown(r))
}

func beltItems(r *model.Result) []canvas.Line {
	code := r.OrderText()
	if code == nil {
		code = text.New("No belt can be ordered for this yet")
	}
	if r.Design.Belts > 1 {
		code = text.Join(" × ", text.Count(r.Design.Belts), code)
	}
	items := []canvas.Line{canvas.Text(canvas.Strong, code)}
	if r.BeltTeeth > 0 && (r.OrderCode() == "" || r.Belt.HasOrderPattern()) {
		items = append(items, canvas.Text(canvas.Normal, text.Join(", ", wording.ToothCount(r.BeltTeeth), wording.Amount(units.Length, r.BeltLength))))
	}
	return items
}

func geometryItems(r *model.Result) []canvas.Line {
	items := []canvas.Line{Figure(r, "Centres", model.FigureCenter)}
	if shift := wording.CenterShift(r); shift != nil {
		items[0] = items[0].Add(canvas.Normal, text.Join("", canvas.Plain(" ("), shift, canvas.Plain(")")))
	}
	return items
}

// motionItems are the figures that only a layout, an axis or a conveyor has.
func motionItems(r *model.Result) (items []canvas.Line) {
	if len(r.Design.Wheels) > 0 && r.PathLength.Known {
		return []canvas.Line{canvas.Labelled("Path", units.Length.Of(r.PathLength.Value)), Figure(r, "tensioner travel", model.FigureTravel)}
	}
	if wording.ShowsMotion(&r.Design) { // the gauges have the rest
		return []canvas.Line{Figure(r, "stiffness", model.FigureStiffness)}
	}
	if torque := model.FigureFor(model.FigureMotorTorque).Shown(r); torque != nil {
		items = append(items, canvas.Labelled("motor", text.Join(", ", torque, model.FigureFor(model.FigureMotorPower).Shown(r))))
	}
	return append(items, Figure(r, "stiffness", model.FigureStiffness), Figure(r, "position error", model.FigurePositionError))
}

func fittingItems(r *model.Result) []canvas.Line {
	var tension canvas.Line
	tuning := Figure(r, "tuning", model.FigureFrequency)
	switch least, most := r.TensionBand(); {
	case r.Design.Tension.Known:
		tension = Figure(r, "Typed tension", model.FigurePretension)
	case r.Pretension.Known:
		tension = Figure(r, "Pretension", model.FigurePretension)
	case wording.CanTension(r):
		tension = canvas.Labelled("Tension", wording.Band(units.Force, least, most))
		if low, high := r.TuningRange(); high.Known {
			tuning = canvas.Labelled("tuning", wording.Band(units.Frequency, low, high))
		}
	}
	if tuning != nil {
		tuning = tuning.Add(canvas.Normal, canvas.Plain(", ")).Add(canvas.Normal, r.TuningSpan().Title())
	}
	return []canvas.Line{tension, Figure(r, "max shaft load", model.FigureShaftLoadMax), tuning}
}
