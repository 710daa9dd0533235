package compare

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
)

// better says which way a figure is better, if any.
type better float64

const lessIsBetter, neither, moreIsBetter better = -1, 0, 1

// row is a row of the table.
type row struct {
	label  text.Text
	show   func(*model.Result) text.Text
	value  func(*model.Result) model.Number
	better better
}

func figureRow(key model.FigureKey, b better) row {
	figure := model.FigureFor(key)
	return row{figure.Title(), figure.Shown, figure.Of, b}
}

func (r row) labelled(label text.Phrase) row {
	r.label = label
	return r
}

func figureRows() []row {
	power := func(r *model.Result) model.Number { return r.PowerOf(r.Capacity) }
	return []row{
		{text.New("Width"), wording.Width, func(r *model.Result) model.Number { return model.Known(r.Width.MM) }, lessIsBetter},
		{label: text.New("Teeth"), show: wording.Teeth},
		{label: text.New("Idler"), show: idlers},
		figureRow(model.FigureCenter, neither).labelled("Centres"),
		figureRow(model.FigureSize, lessIsBetter),
		figureRow(model.FigureCapacity, moreIsBetter),
		{
			text.Join("", canvas.Plain("  "), text.New("as power")),
			func(r *model.Result) text.Text { return wording.Amount(units.Power, power(r)) }, power, moreIsBetter,
		},
		figureRow(model.FigureSafety, moreIsBetter),
		figureRow(model.FigureShaftLoadMax, lessIsBetter).labelled("Max shaft load"),
		figureRow(model.FigureBeltMass, lessIsBetter),
		{label: text.New("Order code"), show: orderCode},
	}
}

// idlers gives the flat wheels of a drive, each size and side once.
func idlers(r *model.Result) text.Text {
	var seen []model.Idler
	var all []text.Text
	for _, wheel := range r.Wheels {
		if idler := (model.Idler{Side: wheel.Side, Diameter: wheel.Diameter}); wheel.Teeth == 0 && !slices.Contains(seen, idler) {
			phrase := [...]text.Phrase{model.Inside: "Ø {diameter} inside", model.Back: "Ø {diameter} on the back"}[wheel.Side]
			seen, all = append(seen, idler), append(all, text.New(phrase, units.Length.Of(wheel.Diameter)))
		}
	}
	return text.Join(", ", all...)
}

func fails(r *model.Result) bool { return r.Verdict() == model.Fail }

func orderCode(r *model.Result) text.Text {
	if fails(r) {
		return nil
	}
	return r.OrderText()
}

// isBest counts figures that look the same as equal. A drive that fails is best at nothing.
func (r row) isBest(area canvas.Area, pin *model.Result, among []*model.Result) bool {
	if r.better == neither || len(among) < 2 || fails(pin) || !r.value(pin).Known {
		return false
	}
	return !slices.ContainsFunc(among, func(other *model.Result) bool {
		return !fails(other) && r.value(other).Known &&
			area.Say(r.show(other)) != area.Say(r.show(pin)) && float64(r.better)*(r.value(other).Value-r.value(pin).Value) > 0
	})
}
