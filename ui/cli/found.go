package cli

import (
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/plaintext"
)

// foundTable lines up the drives that find lists. They are printed as they come, so only the
// titles can be measured; the least widths hold the usual figures.
type foundTable struct {
	printer text.Printer
	widths  []int // of all columns but the last, which has the rest of the line
}

func newFoundTable(printer text.Printer, cat *catalog.Catalog) foundTable {
	widths, titles := []int{0, 5, 7, 7, 6, 9, 6, 5}, foundTitles()
	for _, belt := range cat.Belts() {
		widths[0] = max(widths[0], plaintext.Width(belt.ID))
	}
	for i := range widths {
		widths[i] = max(widths[i], plaintext.Width(printer.Say(titles[i])))
	}
	return foundTable{printer, widths}
}

// line sets the belt to the left, and the figures to the right.
func (t foundTable) line(cells []text.Text) string {
	words := t.printer.SayAll(cells)
	for i, width := range t.widths {
		gap := strings.Repeat(" ", max(width-plaintext.Width(words[i]), 0))
		if i == 0 {
			words[i] += gap
		} else {
			words[i] = gap + words[i]
		}
	}
	return strings.Join(words, " ")
}

func foundTitles() []text.Text {
	length := func(symbol text.Verbatim) text.Text { return text.Join(" ", symbol, text.Unit(units.Length)) }
	return []text.Text{
		text.New("Belt"), length("b"), text.New("Teeth"), length("a"), length("L"),
		text.New("Capacity"), text.New("Safety"), text.Unit(units.Volume), text.New("Rule"),
	}
}

func foundCells(r *model.Result) []text.Text {
	verdict := wording.ShortVerdict(r)
	if r.Verdict() == model.Warn {
		verdict = text.Join(" ", verdict, text.Verbatim(r.Findings[0].Rule))
	}
	if r.Belt.Own {
		verdict = text.New("{verdict} (own)", verdict)
	}
	length := func(n model.Number) text.Text { return wording.Number(units.Length, n) }
	return []text.Text{
		text.Verbatim(r.Belt.ID), length(model.Known(r.Width.MM)), wording.Teeth(r), length(r.Center), length(r.BeltLength),
		wording.Capacity(r), r.SafetyShown(r.Safety), wording.Number(units.Volume, model.FigureFor(model.FigureSize).Of(r)), verdict,
	}
}
