package wording

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// OutputTitle heads the column of Output.
func OutputTitle(job model.Job) text.Text {
	if job.OutRPM.Known || job.Design.Kind.MovesMass() {
		return text.Unit(units.RPM)
	}
	return text.New("Ratio")
}

// Output is what a found drive makes of the job's speed, in the terms that it was asked in. On an
// axis or a conveyor it is the motor's speed.
func Output(job model.Job, r *model.Result) text.Text {
	switch {
	case job.Design.Kind.MovesMass():
		return Number(units.RPM, model.FigureFor(model.FigureMotorRPM).Of(r))
	case job.OutRPM.Known:
		return Number(units.RPM, model.FigureFor(model.FigureOutRPM).Of(r))
	}
	return Number(units.Plain, model.FigureFor(model.FigureRatio).Of(r))
}

// StockParts names the parts of a drive that are from stock.
func StockParts(r *model.Result) text.Text {
	pulleys := 0
	for _, wheel := range r.Wheels {
		if wheel.Teeth > 0 {
			pulleys++
		}
	}
	switch special := r.SpecialPulleys(); {
	case r.SpecialParts() == 0:
		return text.New("all")
	case r.SpecialParts() > pulleys:
		return text.New("none")
	case special == 0:
		return text.New("pulleys")
	case special == pulleys:
		return text.New("belt")
	}
	return text.New("some")
}

// StockShare says how many of the belt and its pulleys are from stock: "all", "2/3" or "none".
func StockShare(r *model.Result) text.Text {
	parts := 1
	for _, wheel := range r.Wheels {
		if wheel.Teeth > 0 {
			parts++
		}
	}
	switch special := r.SpecialParts(); special {
	case 0:
		return text.New("all")
	case parts:
		return text.New("none")
	default:
		return text.Join("/", text.Count(parts-special), text.Count(parts))
	}
}
