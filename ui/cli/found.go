package cli

import (
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/wording"
)

type foundColumn struct {
	title  text.Text
	width  int // the least, which holds the usual figures
	isLeft bool
	cell   func(*model.Result) text.Text
}

// foundTable lines up the drives that find lists. They are printed as they come, so only the
// titles can be measured.
type foundTable struct {
	printer text.Printer
	columns []foundColumn
}

// newFoundTable fits 80 columns on a terminal. For a script it has all, and only ever gains more at the end.
func newFoundTable(printer text.Printer, cat *catalog.Catalog, job model.Job, onTerminal bool) foundTable {
	length := func(symbol text.Verbatim, width int, of func(*model.Result) model.Number) foundColumn {
		return foundColumn{
			title: text.Join(" ", symbol, text.Unit(units.Length)), width: width,
			cell: func(r *model.Result) text.Text { return wording.Number(units.Length, of(r)) },
		}
	}
	belt := foundColumn{title: text.New("Belt"), isLeft: true, cell: func(r *model.Result) text.Text { return text.Verbatim(r.Belt.ID) }}
	for _, each := range cat.Belts() {
		belt.width = max(belt.width, plaintext.Width(each.ID))
	}
	t := foundTable{printer, []foundColumn{
		belt,
		length("b", 5, func(r *model.Result) model.Number { return model.Known(r.Width.MM) }),
		{title: text.New("Teeth"), width: 6, cell: wording.Teeth},
		length("a", 6, func(r *model.Result) model.Number { return r.Center }),
		length("L", 6, func(r *model.Result) model.Number { return r.BeltLength }),
	}}
	capacity := foundColumn{title: text.New("Capacity"), width: 9, cell: wording.Capacity}
	safety := foundColumn{title: text.New("Safety"), cell: func(r *model.Result) text.Text { return r.SafetyShown(r.Safety) }}
	size := foundColumn{title: text.Unit(units.Volume), width: 6, cell: func(r *model.Result) text.Text {
		return wording.Number(units.Volume, model.FigureFor(model.FigureSize).Of(r))
	}}
	rule := foundColumn{title: text.New("Rule"), width: 16, isLeft: true, cell: verdictAndRule}
	output := foundColumn{title: wording.OutputTitle(job), width: 5, cell: func(r *model.Result) text.Text { return wording.Output(job, r) }}
	stock := foundColumn{title: text.New("Stock"), isLeft: true, cell: wording.StockShare}
	switch d := &job.Design; {
	case !onTerminal:
		t.columns = append(t.columns, capacity, safety, size, rule, output, stock)
	case d.InUse(model.KeyPower).Known || d.Torque.Known || d.Kind.MovesMass():
		t.columns = append(t.columns, output, safety, stock, rule)
	default:
		t.columns = append(t.columns, output, capacity, stock, rule)
	}
	for i := range t.columns {
		t.columns[i].width = max(t.columns[i].width, plaintext.Width(printer.Say(t.columns[i].title)))
	}
	return t
}

func (t foundTable) titles() string { return t.line(func(c foundColumn) text.Text { return c.title }) }

func (t foundTable) row(r *model.Result) string {
	return t.line(func(c foundColumn) text.Text { return c.cell(r) })
}

func (t foundTable) line(cell func(foundColumn) text.Text) string {
	words := make([]string, len(t.columns))
	for i, column := range t.columns {
		words[i] = t.printer.Say(cell(column))
		gap := strings.Repeat(" ", max(column.width-plaintext.Width(words[i]), 0))
		if column.isLeft {
			words[i] += gap
		} else {
			words[i] = gap + words[i]
		}
	}
	return strings.TrimRight(strings.Join(words, " "), " ")
}

func verdictAndRule(r *model.Result) text.Text {
	verdict := wording.ShortVerdict(r)
	if r.Verdict() == model.Warn {
		verdict = text.Join(" ", verdict, text.Verbatim(r.Findings[0].Rule))
	}
	if r.Belt.Own {
		verdict = text.New("{verdict} (own)", verdict)
	}
	return verdict
}
