package ui

import (
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/sketch"
)

// variant is the design with one thing changed.
type variant struct {
	name    string
	design  model.Design
	current bool
}

// picker lists variants with what each would give. Enter takes one.
type picker struct {
	menu
	results []*model.Result
}

func (p *picker) highlighted() *model.Result {
	if p.cursor < len(p.results) {
		return p.results[p.cursor]
	}
	return nil
}

func (a *app) pick(title string, variants func() []variant) *picker {
	p := &picker{menu: menu{name: title, verb: "take"}}
	p.build = func() []row {
		var options []option
		p.results = p.results[:0]
		for _, v := range variants() {
			result := a.rate(v.design)
			p.results = append(p.results, result)
			options = append(options, option{v.name, result, func() { a.take(v.design) }})
		}
		rows := a.optionRows(options)
		if r := p.highlighted(); r != nil && r.Verdict() >= model.Warn {
			rows = append(rows, row{}, row{text: r.Findings[0].Message.In(a.design.Units), style: sketch.VerdictStyle(r)})
		}
		return rows
	}
	p.cursor = max(slices.IndexFunc(variants(), func(v variant) bool { return v.current }), 0)
	p.build()
	a.push(p)
	return p
}

// take makes a design the current one, and closes the screen that offered it.
func (a *app) take(d model.Design) {
	if !a.complain(a.replace(d)) {
		a.back()
	}
}

// pickRange lists this profile in every range that has it, on the same pulleys and load.
func (a *app) pickRange() {
	p := a.pick("Other ranges", func() (variants []variant) {
		for _, belt := range a.Catalog.Belts() {
			if !strings.EqualFold(belt.Profile, a.result.Belt.Profile) {
				continue
			}
			v := variant{belt.Maker + ", " + report.BeltName(belt), a.result.WithBelt(belt), belt == a.result.Belt}
			if r := a.rate(v.design); r != nil {
				v.name += ", " + report.Width(r) + " × " + a.amount(units.Length, r.BeltLength)
			}
			variants = append(variants, v)
		}
		return variants
	})
	if p.extra = a.pinKeys(); len(p.results) == 1 {
		a.say("No other range has the " + a.result.Belt.Profile + " profile. Press / to search all profiles.")
	}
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
