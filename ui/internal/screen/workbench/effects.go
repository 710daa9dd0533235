package workbench

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/wording"
)

// effects says what a change did, the weightiest first.
func effects(doc *document.Document, was, is *model.Result) (said []text.Text) {
	if was.Belt == is.Belt && was.Width.MM != is.Width.MM && !is.Design.Width.Known {
		said = append(said, text.New("The width follows: {width}.", wording.Width(is)))
	}
	for _, check := range is.Passed() {
		if slices.ContainsFunc(was.Findings, func(f model.Finding) bool { return f.Rule == check.Rule && f.Level >= model.Warn }) {
			said = append(said, text.New("Mended: {rule}.", check.Heading()))
		}
	}
	if change := capacityChange(was, is); change != nil {
		said = append(said, change)
	}
	if change := peakChange(was, is); change != nil {
		said = append(said, change)
	}
	if is.Design.Width.Known && was.Width.MM == is.Width.MM && is.LoadChecked() {
		free := is.Design
		free.Width = model.Number{}
		switch fitting := doc.Rate(free); {
		case fitting == nil:
		case fitting.Width.MM < is.Width.MM && is.Verdict() != model.Fail && fitting.Verdict() <= is.Verdict():
			said = append(said, text.New("A {width} belt would do.", wording.Width(fitting)))
		case fitting.Width.MM > is.Width.MM && fitting.Count(model.Fail) < is.Count(model.Fail):
			said = slices.Insert(said, 0, text.Text(text.New("The width stays as it is; this load needs {width}.", wording.Width(fitting))))
		}
	}
	if was.BeltTeeth != is.BeltTeeth && was.Belt == is.Belt && is.BeltTeeth > 0 && is.Design.BeltTeeth == 0 {
		said = append(said, text.New("The belt is now {length} long.", model.FigureFor("belt_length_mm").Shown(is)))
	}
	return said
}

func peakChange(was, is *model.Result) text.Text {
	if !wording.ShowsMotion(&is.Design) {
		return nil
	}
	peak := model.FigureFor(model.FigureServoPeak)
	before, now := peak.Of(was), peak.Of(is)
	if !before.Known || !now.Known || math.Abs(now.Value-before.Value) <= 0.01*before.Value {
		return nil
	}
	return text.New("Motor peak {torque}, was {before}.", text.Terms{"torque": peak.Quantity.Of(now.Value), "before": peak.Quantity.Of(before.Value)})
}

func capacityChange(was, is *model.Result) text.Text {
	if was.Capacity.Value <= 0 || !is.Capacity.Known {
		return nil
	}
	before, now := bench.AsLoad(was, was.Capacity), bench.AsLoad(is, is.Capacity)
	ratio := is.Capacity.Value / was.Capacity.Value
	switch d := &is.Design; {
	case d.Kind != was.Design.Kind || d.Torque.Known != was.Design.Torque.Known:
		return nil
	case d.Torque.Known:
		ratio = is.TorqueOf(is.Capacity).Value / was.TorqueOf(was.Capacity).Value
	case !d.Kind.MovesMass():
		ratio = is.PowerOf(is.Capacity).Value / was.PowerOf(was.Capacity).Value
	}
	percent := math.Round(100 * math.Abs(ratio-1))
	if !(percent >= 1 && percent < 1e6) || ratio == 0 { // at rest there is no power to compare
		return nil
	}
	terms := text.Terms{"capacity": now, "percent": text.Count(int(percent)), "before": before}
	if ratio > 1 {
		return text.New("Carries {capacity}, up {percent} % from {before}.", terms)
	}
	return text.New("Carries {capacity}, down {percent} % from {before}.", terms)
}
