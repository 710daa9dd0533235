package ui

import (
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/report"
)

// variant is the design with one thing changed.
type variant struct {
	name    string
	design  model.Design
	current bool
}

// pick lists variants with what each would give. Enter takes one.
func (a *app) pick(title string, variants func() []variant) {
	m := &menu{name: title, verb: "take", build: func() []row {
		var options []option
		for _, v := range variants() {
			options = append(options, option{v.name, a.rate(v.design), func() {
				if !a.complain(a.replace(v.design)) {
					a.back()
				}
			}})
		}
		return a.optionRows(options)
	}}
	for i, v := range variants() {
		if v.current {
			m.cursor = i
		}
	}
	a.push(m)
}

func (a *app) pickBelt() {
	a.pick("Belt", func() (variants []variant) {
		for _, belt := range a.Catalog.Belts() {
			variants = append(variants, variant{report.BeltName(belt), a.result.WithBelt(belt), belt == a.result.Belt})
		}
		return variants
	})
}

func (a *app) pickWidth() { a.pick("Width", a.widthVariants) }

func (a *app) widthVariants() []variant {
	d := a.design
	d.Width = model.Number{}
	variants := []variant{{"auto", d, !a.design.Width.Known}}
	if auto := a.rate(d); auto != nil {
		variants[0].name += " " + report.Width(auto)
	}
	for _, width := range a.result.Cord.Widths {
		d.Width = model.Known(width.MM)
		variants = append(variants, variant{units.Length.Of(width.MM).Finer(1).In(d.Units), d, a.design.Width.Known && width.MM == a.result.Width.MM})
	}
	return variants
}

func (a *app) pickCord() {
	a.pick("Cord", func() (variants []variant) {
		for _, cord := range a.result.Belt.Cords {
			variants = append(variants, variant{cord.Cord.String(), a.result.WithCord(&cord), cord.Cord == a.design.Cord})
		}
		return variants
	})
}
