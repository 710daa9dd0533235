package chart

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// overStroke gives an axis's charts against the place of its carriage.
func overStroke(r *model.Result) (charts []Chart) {
	system, stroke := r.Design.Units, r.Stroke()
	for _, figure := range []struct {
		name, title text.Phrase
		quantity    units.Quantity
		of          func(model.StrokePoint) model.Number
	}{
		{"Stiffness", "Stiffness over the stroke", units.Stiffness, func(p model.StrokePoint) model.Number { return p.Stiffness }},
		{"Position error", "Position error over the stroke", units.Length, func(p model.StrokePoint) model.Number { return p.PositionError }},
		{"Natural frequency", "Natural frequency over the stroke", units.Frequency, func(p model.StrokePoint) model.Number { return p.NaturalFrequency }},
	} {
		curve := Series{Name: text.Join(", ", figure.name, driveName(r)), Role: Curve}
		for _, point := range stroke {
			if value := figure.of(point); value.Known {
				curve.Points = append(curve.Points, model.Point{X: units.Length.Shown(point.Position, system), Y: figure.quantity.Shown(value.Value, system)})
			}
		}
		if series := []Series{curve}; curve.Points != nil {
			charts = append(charts, Chart{
				Title: figure.title, Series: series,
				X: newAxis("Carriage position", units.Length, system, units.Length.Shown(r.Center.Value, system)),
				Y: newAxis(figure.name, figure.quantity, system, 1.05*highest(series)),
			})
		}
	}
	return charts
}
