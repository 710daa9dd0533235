package bench

import (
	"fmt"
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
)

func capacityTitle(panel canvas.Area, doc *document.Document) text.Text {
	r := doc.Result()
	if doc.IsStale() {
		return text.New("Capacity (stale)")
	}
	if !r.Capacity.Known {
		return text.New("Capacity")
	}
	if title := text.New("Capacity, limited by {limit}", r.LimitedBy.Title()); panel.Measure(title) <= panel.W-4 {
		return title
	}
	return text.New("Limit: {limit}", r.LimitedBy.Title())
}

// capacityLines puts the load bars side by side, or with tall on a line each.
func capacityLines(area canvas.Area, r *model.Result, tall bool) []canvas.Line {
	switch {
	case r.Capacity.Known:
	case !r.PathLength.Known:
		return area.Paragraph(canvas.Normal, text.New("No rating until the belt fits."))
	case !r.BeltSpeed.Known:
		return area.Paragraph(canvas.Normal, text.New("No rating until there is a speed."))
	default:
		return area.Paragraph(canvas.Normal, text.New("No rating at this speed."))
	}
	carried := area.Flow(
		canvas.Text(canvas.Strong, wording.Amount(units.Power, r.PowerOf(r.Capacity))),
		canvas.Text(canvas.Strong, wording.Amount(units.Torque, r.TorqueOf(r.Capacity))),
		canvas.Text(canvas.Strong, wording.Amount(units.Force, r.Capacity)))
	return slices.Concat(carried, loadBars(area, r, tall), safetyLines(area, r))
}

func loadBars(area canvas.Area, r *model.Result, tall bool) []canvas.Line {
	const longest = 52
	width := area.W
	if !tall && area.W >= 36 {
		width = (area.W - 2) / 2
	}
	teeth, cords, power := r.Use()
	labels := wording.Titles("Teeth", "Cords", "Power")
	bar := func(at int, share model.Number) canvas.Line {
		return loadBar(area, area.Padded(labels[at], area.Widest(labels...)+1), share, min(width, longest)-area.Widest(labels...)-1)
	}
	switch {
	case tall:
		return area.Flow(bar(0, teeth), bar(1, cords), bar(2, power))
	case r.LimitedBy == model.ByPower:
		return area.Flow(bar(0, teeth), bar(2, power))
	}
	return area.Flow(bar(0, teeth), bar(1, cords))
}

func loadBar(area canvas.Area, label text.Text, share model.Number, width int) canvas.Line {
	if !share.Known {
		return nil
	}
	percent, style := fmt.Sprintf(" %3.0f %%", share.Value*100), canvas.Good
	if share.Exceeds(1) { // rounded up, so that it never reads as 100
		percent, style = fmt.Sprintf(" %3.0f %%", math.Ceil(share.Value*100)), canvas.Bad
	}
	if share.Value > 9.99 {
		percent = " >999%"
	}
	return append(canvas.Text(canvas.Normal, label), area.Bar(share.Value, width-len(percent), style)...).Add(style, canvas.Plain(percent))
}

func safetyLines(area canvas.Area, r *model.Result) []canvas.Line {
	safety := canvas.Text(canvas.Normal, text.New("No load given"))
	if r.Safety.Known {
		safety = canvas.Labelled("Safety", r.SafetyShown(r.Safety)).
			Add(canvas.Normal, canvas.Plain(", ")).Add(canvas.Normal, text.New("needs {factor}", units.Plain.Of(r.ServiceFactor)))
		safety[2].Style = canvas.Good
		if model.Known(r.ServiceFactor).Exceeds(r.Safety.Value) {
			safety[2].Style = canvas.Bad
		}
	}
	wheel := r.Wheels[r.Rated]
	if !wheel.Mesh.Known {
		return area.Flow(safety)
	}
	teeth := int(wheel.TeethInMesh.Value)
	inFull := area.Flow(safety, canvas.Text(canvas.Normal, text.Plural(teeth, "{count} tooth in mesh", "{count} teeth in mesh")))
	if short := area.Flow(safety, canvas.Text(canvas.Normal, text.New("{teeth} in mesh", text.Count(teeth)))); len(short) < len(inFull) {
		return short
	}
	return inFull
}
