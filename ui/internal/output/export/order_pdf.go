package export

import (
	"time"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/wording"
)

// typeset sets the summary, and then each drive's sheet.
func (o Order) typeset(lang *language.Language, from *stand.Stand) (*paper, error) {
	p, err := paperFor(o.Drives[0].Result, lang, from, 8)
	if err != nil {
		return nil, err
	}
	title := text.New("Order for {count} drives", text.Count(len(o.Drives)))
	p.begin(title)
	p.orderHead(o, title)
	p.heading(text.New("Drives"), 0)
	indent := 0.0
	for _, d := range o.Drives {
		indent = min(max(indent, p.indentFor(wording.Verdict(d.Result), bold)+1), p.columnWidth*2/3)
	}
	for _, d := range o.Drives {
		p.need(3 * p.lineHeight())
		p.item(wording.Verdict(d.Result), bold, outcomeColours[wording.OutcomeOf(d.Result)], indent, d.Name)
		p.item(nil, regular, ink, indent, d.Order())
	}
	if hints := o.Sharing(); hints != nil {
		p.heading(text.New("To save a spare part"), 0)
		for _, hint := range hints {
			p.paragraph(hint)
		}
	}
	p.orderLines(o.lines())
	for _, d := range o.Drives {
		alone, err := typeset(d.Result, lang, from) // finds the size of type that the sheet needs
		if err != nil {
			return nil, err
		}
		p.size = alone.size
		p.sheet(d.Result)
	}
	p.SetTitle(p.printable(title), true)
	return p, nil
}

func (p *paper) orderHead(o Order, title text.Text) {
	p.y = p.letterhead() + 2
	p.font(regular, 9, grey)
	p.write(p.pageWidth-margin, p.y, rightAligned, text.Verbatim(time.Now().Format(time.DateOnly)))
	p.font(bold, 17, ink)
	p.lines(margin, p.textWidth, 7.5, title)
	p.font(bold, 10, red)
	for _, warning := range o.failures() {
		p.lines(margin, p.textWidth, 5.5, warning)
	}
	p.y += 3.5
	p.top = p.y
}

func (p *paper) orderLines(lines []*orderLine) {
	for i, line := range lines {
		if i == 0 || line.Maker != lines[i-1].Maker {
			var maker text.Text = text.Verbatim(line.Maker)
			if line.Maker == "" {
				maker = text.New("From any maker")
			}
			p.heading(maker, 3*p.lineHeight())
		}
		p.need(4 * p.lineHeight())
		const indent = 9
		part := line.Supply
		if line.Designation != nil {
			part = text.Join(", ", line.Designation, line.Supply)
		}
		p.item(text.Join(" ", text.Count(line.Quantity), text.Verbatim("×")), bold, ink, indent, part)
		for _, more := range []text.Text{line.Details, line.Bores(), text.Join(": ", text.Join(", ", line.drives...), text.Join(", ", line.titles...))} {
			if more != nil {
				p.item(nil, regular, ink, indent, more)
			}
		}
		if warning := wording.DoNotOrder(line.worst); warning != nil {
			p.item(text.Verbatim("!"), bold, red, indent, warning)
		}
		p.y += p.lineHeight() / 2
	}
}
