package export

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/plaintext"
)

func calculationSheet(r *model.Result) ([]byte, error) {
	p, err := typeset(r)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = p.Output(&out)
	return out.Bytes(), err
}

// typeset takes smaller type until the sheet fits two pages. Nothing is ever left out,
// so dozens of wheels or pages of notes make it longer.
func typeset(r *model.Result) (*paper, error) {
	pageSize := "A4"
	if r.Design.Units == units.Imperial {
		pageSize = "Letter"
	}
	for size := 8.0; ; size -= 0.5 {
		p, err := newPaper(pageSize, size)
		if err != nil {
			return nil, err
		}
		if p.sheet(r); p.PageCount() <= 2 || size <= 6 {
			return p, nil
		}
	}
}

// Warning says what the format cannot show of a drive, or is empty.
func (f Format) Warning(r *model.Result) string {
	if f.Name != "pdf" {
		return ""
	}
	p, err := typeset(r)
	if err != nil || len(p.missing) == 0 { // Render reports the error
		return ""
	}
	const mostShown = 12
	letters := strings.Join(strings.Split(string(p.missing[:min(len(p.missing), mostShown)]), ""), " ")
	if len(p.missing) > mostShown {
		letters += " and more"
	}
	return "the PDF's font lacks " + letters + `; each is printed as "?"`
}

var levelColours = [...]colour{model.Pass: green, model.Note: blue, model.Warn: amber, model.Fail: red}

var outcomeColours = [...]colour{report.Passed: green, report.Unloaded: grey, report.Warned: amber, report.Failed: red}

func (p *paper) sheet(r *model.Result) {
	d := r.Design
	p.SetTitle(p.printable(cmp.Or(d.Name, r.Belt.Name())), true)
	p.SetCreator("Pitchline", true)
	p.SetFooterFunc(func() {
		p.font(regular, 7, grey)
		p.write(margin, p.pageBottom+7, leftAligned, "Pitchline  ·  "+report.Headline(r))
		p.write(p.pageWidth-margin, p.pageBottom+7, rightAligned, fmt.Sprint("Page ", p.PageNo()))
	})
	p.AddPage()
	p.title(r)
	p.verdict(r)
	p.drawing(r)
	p.top = p.y

	p.pairs("Inputs", report.InputRows(r))
	p.pairs("Load", report.FigureRows(r, model.TopicLoad))
	p.pairs("Capacity", report.FigureRows(r, model.TopicCapacity))
	p.heading("Parts", 0)
	for _, part := range r.Parts() {
		p.item(part.Name, regular, grey, 1.7*p.size, part.Description.In(d.Units))
	}
	p.pairs("Fitting", report.FigureRows(r, model.TopicFitting))
	p.chart(chart.Of(r, nil, chart.ZoomFor(r))[0])
	p.heading("Checks", 0)
	for _, check := range report.Checks(r) {
		p.item(check.Word, bold, levelColours[check.Level], 1.3*p.size, check.Text)
	}
	for _, topic := range model.Topics() {
		if !slices.Contains([]model.Topic{model.TopicLoad, model.TopicCapacity, model.TopicFitting}, topic) {
			p.pairs(string(topic), report.FigureRows(r, topic))
		}
	}
	p.heading("Wheels and spans, driver turning clockwise", 4*p.lineHeight())
	p.table(report.WheelRows(r), 2)
	p.paragraph(report.WheelLegend)
	if len(r.Spans) > 0 {
		p.y += p.lineHeight() / 2
		p.table(report.SpanRows(r), 1)
	}
	p.working(r)
	if d.Notes != "" {
		p.heading("Notes", 0)
		for _, line := range plaintext.Lines(d.Notes) {
			p.paragraph(line)
		}
	}
	p.heading("Sources", 0)
	p.paragraph(report.Sources(r))
}

// lines sets text across the page.
func (p *paper) lines(x, width, lineHeight float64, text string) {
	for _, line := range p.wrap(text, width) {
		p.y += lineHeight
		p.write(x, p.y, leftAligned, line)
	}
}

func (p *paper) title(r *model.Result) {
	p.y = margin + 2
	p.font(regular, 9, grey)
	p.write(margin, p.y, leftAligned, "Timing-belt calculation  ·  "+r.Design.Kind.Title())
	p.write(p.pageWidth-margin, p.y, rightAligned, time.Now().Format(time.DateOnly))
	p.font(bold, 17, ink)
	p.lines(margin, p.textWidth, 7.5, cmp.Or(r.Design.Name, report.BeltName(r.Belt)+", "+report.Width(r)))
	if r.Design.Customer != "" {
		p.font(regular, 10, ink)
		p.lines(margin, p.textWidth, 5.5, "for "+r.Design.Customer)
	}
	p.y += 3.5
}

func (p *paper) verdict(r *model.Result) {
	const height, mostFindings = 13, 4
	level := r.Verdict()
	p.pen(outcomeColours[report.OutcomeOf(r)], 0)
	p.Rect(margin, p.y, p.textWidth, height, "F")
	verdict := report.Verdict(r)
	if level == model.Fail {
		verdict += ": do not build this drive as it stands"
	}
	p.font(bold, 12, white)
	p.write(margin+3, p.y+5.6, leftAligned, verdict)
	p.font(regular, 9.5, white)
	p.write(margin+3, p.y+10.5, leftAligned, r.MakerAndCode())
	if r.Safety.Known {
		p.write(p.pageWidth-margin-3, p.y+5.6, rightAligned, fmt.Sprintf("Safety %s, needs %.2f", r.ShowSafety(r.Safety), r.ServiceFactor))
	}
	p.y += height
	for _, finding := range r.Findings[:min(len(r.Findings), mostFindings)] {
		if finding.Level >= model.Warn {
			p.font(regular, 9, levelColours[finding.Level])
			p.lines(margin+3, p.textWidth-6, 4.4, finding.Message.In(r.Design.Units))
		}
	}
	if assumed := report.Assumptions(r); assumed != "" {
		p.font(regular, 9, ink)
		p.lines(margin+3, p.textWidth-6, 4.4, assumed)
	}
	p.y += 4
}

// working leaves out a step that an earlier figure has shown.
func (p *paper) working(r *model.Result) {
	p.heading("Working", 0)
	shown := map[string]bool{}
	for _, figure := range model.Figures() {
		for i, step := range slices.DeleteFunc(figure.Working(r), func(step string) bool { return shown[step] }) {
			if i == 0 {
				p.need(2 * p.lineHeight())
				p.item(figure.Label, bold, grey, 0, "")
			}
			p.item("", regular, ink, 3, step)
			shown[step] = true
		}
	}
}
