package export

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/wording"
)

func printed(p *paper, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = p.Output(&out)
	return out.Bytes(), err
}

// paperFor is A4, or Letter for a design in imperial units.
func paperFor(r *model.Result, lang *language.Language, from *stand.Stand, size float64) (*paper, error) {
	pageSize := "A4"
	if r.Design.Units == units.Imperial {
		pageSize = "Letter"
	}
	return newPaper(pageSize, size, from, text.Printer{Language: lang, System: r.Design.Units})
}

// typeset takes smaller type until the sheet fits two pages, or three with a motor's charts. Nothing is ever left out,
// so dozens of wheels or pages of notes make it longer.
func typeset(r *model.Result, lang *language.Language, from *stand.Stand) (*paper, error) {
	pages := 2
	if chart.OfMotor(r) != nil {
		pages = 3
	}
	for size := 8.0; ; size -= 0.5 {
		p, err := paperFor(r, lang, from, size)
		if err != nil {
			return nil, err
		}
		p.sheet(r)
		if p.PageCount() <= pages || size <= 6 {
			return p, nil
		}
	}
}

// Warning says what the format cannot show of a drive, or why not to use the file, or is nil.
func (f Format) Warning(r *model.Result) text.Text {
	if f.IsPartsList() {
		return wording.DoNotOrder(r)
	}
	if f.typeset == nil {
		return nil
	}
	p, err := f.typeset(r, nil, f.Stand)
	if err != nil || len(p.missing) == 0 { // Render reports the error
		return nil
	}
	const mostShown = 12
	letters := text.Verbatim(strings.Join(strings.Split(string(p.missing[:min(len(p.missing), mostShown)]), ""), " "))
	if len(p.missing) > mostShown {
		return text.New(`the PDF's font lacks {letters} and more; each is printed as "?"`, letters)
	}
	return text.New(`the PDF's font lacks {letters}; each is printed as "?"`, letters)
}

var levelColours = [...]colour{model.Pass: green, model.Note: blue, model.Warn: amber, model.Fail: red}

var outcomeColours = [...]colour{wording.Passed: green, wording.Unloaded: grey, wording.Warned: amber, wording.Failed: red}

// dot parts the items of the header and of the footer.
const dot = "  ·  "

// begin starts a page, and gives it and the following ones their footer.
func (p *paper) begin(about text.Text) {
	p.AddPage()
	p.x = margin
	p.SetCreator("Pitchline", true)
	p.SetFooterFunc(func() {
		p.font(regular, 7, grey)
		page, footer := text.New("Page {number}", text.Count(p.PageNo())), text.Join(dot, text.Verbatim("Pitchline"), about)
		p.write(p.pageWidth-margin, p.pageBottom+7, rightAligned, page)
		p.fit(regular, 7, grey, footer, p.textWidth-p.width(page)-gutter)
		p.write(margin, p.pageBottom+7, leftAligned, footer)
	})
}

func (p *paper) sheet(r *model.Result) {
	d := r.Design
	p.SetTitle(p.printable(wording.OfDesign(cmp.Or(d.Name, r.Belt.Name()))), true)
	p.begin(wording.Headline(r))
	p.printer.System = d.Units
	p.title(r)
	p.verdict(r)
	const drawingHeight = 66
	p.drawing(r, drawingHeight)
	p.top = p.y

	p.pairs(text.New("Inputs"), wording.InputRows(r))
	if moves := wording.MoveRows(&d); moves != nil {
		p.heading(text.New("Moves"), 4*p.lineHeight())
		p.table(moves, 2)
		p.paragraph(wording.MovesLegend)
	}
	p.pairs(model.TopicLoad.Title(), wording.FigureRows(r, model.TopicLoad))
	p.pairs(model.TopicCapacity.Title(), wording.FigureRows(r, model.TopicCapacity))
	p.heading(text.New("Parts"), 12*p.lineHeight()) // keeps two pulleys and their belt together
	if warning := wording.DoNotOrder(r); warning != nil {
		p.paragraph(warning)
	}
	p.labelled(wording.PartRows(r), 1.7*p.size)
	p.pairs(model.TopicFitting.Title(), wording.FigureRows(r, model.TopicFitting))
	p.chart(chart.OfBelt(r, nil, chart.ZoomFor(r))[0])
	p.checks(r)
	for _, topic := range model.Topics() {
		if !slices.Contains([]model.Topic{model.TopicLoad, model.TopicCapacity, model.TopicFitting}, topic) {
			p.pairs(topic.Title(), wording.FigureRows(r, topic))
		}
	}
	for _, c := range chart.OfMotor(r) {
		p.chart(c)
	}
	p.heading(text.New("Wheels and spans, driver turning clockwise"), 4*p.lineHeight())
	p.table(wording.WheelRows(r), 2)
	p.paragraph(wording.WheelLegend)
	if len(r.Spans) > 0 {
		p.y += p.lineHeight() / 2
		p.table(wording.SpanRows(r), 1)
	}
	p.working(r)
	if d.Notes != "" {
		p.heading(text.New("Notes"), 0)
		for _, line := range plaintext.Lines(d.Notes) {
			p.paragraph(wording.OfDesign(line))
		}
	}
	p.heading(text.New("Sources"), 0)
	p.paragraph(wording.Sources(r))
}

func (p *paper) checks(r *model.Result) {
	p.heading(text.New("Checks"), 0)
	checks, indent := wording.Checks(r), 1.3*p.size
	for _, check := range checks {
		indent = max(indent, p.indentFor(check.Word, bold))
	}
	for _, check := range checks {
		p.item(check.Word, bold, levelColours[check.Level], indent, check.Text)
	}
}

// lines sets text across the page.
func (p *paper) lines(x, width, lineHeight float64, body text.Text) {
	for _, line := range p.wrap(body, width) {
		p.y += lineHeight
		p.write(x, p.y, leftAligned, text.Verbatim(line))
	}
}

func (p *paper) title(r *model.Result) {
	p.y = p.letterhead() + 2
	p.font(regular, 9, grey)
	p.write(margin, p.y, leftAligned, text.Join(dot, text.New("Timing-belt calculation"), r.Design.Kind.Heading()))
	p.write(p.pageWidth-margin, p.y, rightAligned, text.Verbatim(time.Now().Format(time.DateOnly)))
	p.font(bold, 17, ink)
	name := text.Join(", ", wording.BeltName(r.Belt), wording.Width(r))
	if r.Design.Name != "" {
		name = wording.OfDesign(r.Design.Name)
	}
	p.lines(margin, p.textWidth, 7.5, name)
	if r.Design.Customer != "" {
		p.font(regular, 10, ink)
		p.lines(margin, p.textWidth, 5.5, text.New("for {customer}", text.Verbatim(r.Design.Customer)))
	}
	p.y += 3.5
}

func (p *paper) verdict(r *model.Result) {
	const height, mostFindings = 13, 4
	level := r.Verdict()
	p.pen(outcomeColours[wording.OutcomeOf(r)], 0)
	p.Rect(margin, p.y, p.textWidth, height, "F")
	verdict := wording.Verdict(r)
	if level == model.Fail {
		verdict = text.New("{verdict}: do not build this drive as it stands", verdict)
	}
	room := p.textWidth - 6
	p.fit(regular, 9.5, white, r.Order(), room)
	p.write(margin+3, p.y+10.5, leftAligned, r.Order())
	if r.Safety.Known {
		safety := text.New("Safety {safety}, needs {factor}", text.Terms{
			"safety": r.SafetyShown(r.Safety), "factor": text.Number(fmt.Sprintf("%.2f", r.ServiceFactor)),
		})
		p.font(regular, 9.5, white)
		p.write(p.pageWidth-margin-3, p.y+5.6, rightAligned, safety)
		room -= p.width(safety) + 3
	}
	p.fit(bold, 12, white, verdict, room)
	p.write(margin+3, p.y+5.6, leftAligned, verdict)
	p.y += height
	for _, finding := range r.Findings[:min(len(r.Findings), mostFindings)] {
		if finding.Level >= model.Warn {
			p.font(regular, 9, levelColours[finding.Level])
			p.lines(margin+3, p.textWidth-6, 4.4, finding.Message)
		}
	}
	if assumed := wording.Assumptions(r); assumed != nil {
		p.font(regular, 9, ink)
		p.lines(margin+3, p.textWidth-6, 4.4, assumed)
	}
	p.y += 4
}

// working leaves out a step that an earlier figure has shown.
func (p *paper) working(r *model.Result) {
	p.heading(text.New("Working"), 0)
	metric := text.Printer{Language: p.printer.Language} // as the makers' formulas are
	shown := map[string]bool{}
	for _, figure := range model.Figures() {
		for i, step := range slices.DeleteFunc(metric.SayAll(figure.Steps(r)), func(step string) bool { return shown[step] }) {
			if i == 0 {
				p.need(2 * p.lineHeight())
				p.item(figure.Title(), bold, grey, 0, nil)
			}
			p.item(nil, regular, ink, 3, text.Verbatim(step))
			shown[step] = true
		}
	}
}
