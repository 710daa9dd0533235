package report

import (
	"fmt"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
)

// Result writes the readable report of a drive.
func (p *Page) Result(r *model.Result) {
	d := r.Design
	p.heading(Headline(r))
	if assumed := Assumptions(r); assumed != "" {
		p.item("", assumed)
	}
	if d.Name != "" {
		p.item("", d.Name)
	}
	if d.Customer != "" {
		p.item("for ", d.Customer)
	}
	p.heading("Checks")
	for _, check := range Checks(r) {
		p.item(plaintext.Pad(check.Word, 5), check.Text)
	}
	p.heading("Inputs: " + d.Kind.Title())
	p.pairs(InputRows(r))
	for _, topic := range model.Topics() {
		if rows := FigureRows(r, topic); rows != nil {
			p.heading(string(topic))
			p.pairs(rows)
		}
	}
	p.neighbours(r)
	p.Wheels(r)
	p.heading("Parts")
	for _, part := range r.Parts() {
		p.item(plaintext.Pad(part.Name, 10), part.Description.In(d.Units))
	}
	if d.Notes != "" {
		p.heading("Notes")
		for _, line := range plaintext.Lines(d.Notes) {
			p.item("", line)
		}
	}
	p.heading("Sources")
	p.item("", Sources(r))
}

func (p *Page) neighbours(r *model.Result) {
	shorter, longer := r.Neighbours()
	if shorter.Teeth == 0 && longer.Teeth == 0 {
		return
	}
	p.heading("Neighbouring belts, without an idler")
	for _, belt := range []model.Neighbour{shorter, longer} {
		if belt.Teeth > 0 {
			p.item("", fmt.Sprintf("%s (%d teeth) gives centres of %s",
				units.Length.Of(belt.Length).In(r.Design.Units), belt.Teeth, units.Length.Of(belt.Center).Finer(1).In(r.Design.Units)))
		}
	}
}

// Wheels writes the tables of wheels and spans.
func (p *Page) Wheels(r *model.Result) {
	p.heading("Wheels, with the driver turning clockwise")
	p.Table(WheelRows(r))
	p.item("", WheelLegend)
	if len(r.Spans) > 0 {
		p.heading("Spans")
		p.Table(SpanRows(r))
	}
}
