package report

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/wording"
)

// Result writes the readable report of a drive, in the design's units.
func (p *Page) Result(r *model.Result) {
	p.headline(r)
	p.details(r)
}

func (p *Page) headline(r *model.Result) {
	d := r.Design
	p.System = d.Units
	p.heading(wording.Headline(r))
	if assumed := wording.Assumptions(r); assumed != nil {
		p.paragraph(assumed)
	}
	if d.Name != "" {
		p.paragraph(wording.OfDesign(d.Name))
	}
	if d.Customer != "" {
		p.paragraph(text.New("for {customer}", text.Verbatim(d.Customer)))
	}
}

func (p *Page) details(r *model.Result) {
	d := r.Design
	p.heading(text.New("Checks"))
	var checks [][]text.Text
	for _, check := range wording.Checks(r) {
		checks = append(checks, []text.Text{check.Word, check.Text})
	}
	p.labelled(checks, leastLevelWidth)
	p.heading(text.New("Inputs: {kind}", d.Kind.Heading()))
	p.pairs(wording.InputRows(r))
	if moves := wording.MoveRows(&d); moves != nil {
		p.heading(text.New("Moves"))
		p.figureTable(moves)
		p.paragraph(wording.MovesLegend)
	}
	for _, topic := range model.Topics() {
		if rows := wording.FigureRows(r, topic); rows != nil {
			p.heading(topic.Title())
			p.pairs(rows)
		}
	}
	p.neighbours(r)
	p.Wheels(r)
	p.Parts(r)
	if d.Notes != "" {
		p.heading(text.New("Notes"))
		for _, line := range plaintext.Lines(d.Notes) {
			p.paragraph(wording.OfDesign(line))
		}
	}
	p.heading(text.New("Sources"))
	p.paragraph(wording.Sources(r))
}

// Parts writes the parts list, in the design's units.
func (p *Page) Parts(r *model.Result) {
	p.System = r.Design.Units
	p.heading(text.New("Parts"))
	if warning := wording.DoNotOrder(r); warning != nil {
		p.paragraph(warning)
	}
	p.labelled(wording.PartRows(r), leastPartWidth)
}

func (p *Page) neighbours(r *model.Result) {
	shorter, longer := r.Neighbours()
	if shorter.Teeth == 0 && longer.Teeth == 0 {
		return
	}
	p.heading(text.New("Neighbouring belts, without an idler"))
	for _, belt := range []model.Neighbour{shorter, longer} {
		if belt.Teeth > 0 {
			p.paragraph(text.New("{length} ({teeth} teeth) gives centres of {distance}", text.Terms{
				"length": units.Length.Of(belt.Length), "teeth": text.Count(belt.Teeth), "distance": units.Length.Of(belt.Center).Finer(1),
			}))
		}
	}
}

// Wheels writes the tables of wheels and spans, in the design's units.
func (p *Page) Wheels(r *model.Result) {
	p.System = r.Design.Units
	p.heading(text.New("Wheels, with the driver turning clockwise"))
	p.figureTable(wording.WheelRows(r))
	p.paragraph(wording.WheelLegend)
	if len(r.Spans) > 0 {
		p.heading(text.New("Spans"))
		p.figureTable(wording.SpanRows(r))
	}
}
