package export

import (
	"slices"
	"strings"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// Drive is one of an order's drives.
type Drive struct {
	*model.Result
	Name text.Text
}

// Order is the parts of several drives together.
type Order struct {
	Drives  []Drive
	Catalog *catalog.Catalog
}

// RenderOrder gives the content of a file for several drives.
func (f Format) RenderOrder(o Order, lang *language.Language) ([]byte, error) {
	switch f.Name {
	case "csv":
		return o.csv(lang)
	case "xlsx":
		return o.workbook(lang)
	case Sheet().Name:
		return printed(o.typeset(lang, f.Stand))
	}
	return nil, text.Error("format: {name} holds one drive; several make one order, as pdf, csv or xlsx", text.Verbatim(f.Name))
}

// OrderWarnings name the drives that do not plainly pass, and those that the format cannot show whole.
func (f Format) OrderWarnings(o Order) []text.Text {
	warnings := o.failures()
	for _, d := range o.Drives {
		if outcome := wording.OutcomeOf(d.Result); outcome == wording.Unloaded || outcome == wording.Warned {
			warnings = append(warnings, text.Join(": ", d.Name, wording.Verdict(d.Result)))
		}
		if warning := f.Warning(d.Result); warning != nil && !f.IsPartsList() {
			warnings = append(warnings, text.Join(": ", d.Name, warning))
		}
	}
	return warnings
}

func (o Order) failures() (warnings []text.Text) {
	for _, d := range o.Drives {
		if warning := wording.DoNotOrder(d.Result); warning != nil {
			warnings = append(warnings, text.Join(": ", d.Name, warning))
		}
	}
	return warnings
}

// orderLine is a part with all that are like it. Its Quantity is their sum.
type orderLine struct {
	wording.ListedPart
	titles, drives []text.Text
	worst          *model.Result // of the drives that use it
}

// likeness is what parts must have in common to be ordered as one. Those of a drive that fails, or has no load, stay apart.
type likeness struct {
	maker, designation, details, boreBasis string
	bore                                   model.Number
	isStock, fails, isUnloaded             bool
}

func likenessOf(part wording.ListedPart, r *model.Result) likeness {
	say := text.Printer{System: units.Metric}.Say
	like := likeness{
		maker: part.Maker, designation: say(part.Designation), isStock: part.IsStock, fails: r.Verdict() == model.Fail, isUnloaded: !r.LoadChecked(),
	}
	if !part.IsBoreAssumed {
		like.bore, like.boreBasis = part.Bore, say(part.BoreBasis)
	}
	if part.Details != nil {
		like.details = say(part.Specification())
	}
	return like
}

// lines are grouped by maker, in the order in which the makers first appear.
func (o Order) lines() (lines []*orderLine) {
	byLikeness := map[likeness]*orderLine{}
	var makers []string
	for _, d := range o.Drives {
		for _, part := range wording.Parts(d.Result) {
			like := likenessOf(part, d.Result)
			line := byLikeness[like]
			if line == nil {
				line = &orderLine{ListedPart: part, worst: d.Result}
				byLikeness[like], lines, makers = line, append(lines, line), append(makers, part.Maker)
			} else {
				line.addLike(part, d.Result)
			}
			line.titles, line.drives = appendOnce(line.titles, part.Title()), appendOnce(line.drives, d.Name)
		}
	}
	slices.SortStableFunc(lines, func(a, b *orderLine) int { return slices.Index(makers, a.Maker) - slices.Index(makers, b.Maker) })
	return lines
}

// addLike keeps the largest of bores that are only our least, as that serves them all.
func (l *orderLine) addLike(part wording.ListedPart, r *model.Result) {
	l.Quantity += part.Quantity
	if l.Details != nil {
		l.Details = part.Specification()
	}
	if part.Bore.Value > l.Bore.Value {
		l.Bore, l.BoreBasis, l.IsBoreAssumed = part.Bore, part.BoreBasis, part.IsBoreAssumed
	}
	if wording.OutcomeOf(r) > wording.OutcomeOf(l.worst) {
		l.worst = r
	}
}

func appendOnce(texts []text.Text, more text.Text) []text.Text {
	words := more.In(units.Metric)
	if strings.TrimSpace(words) == "" || slices.ContainsFunc(texts, func(t text.Text) bool { return t.In(units.Metric) == words }) {
		return texts
	}
	return append(texts, more)
}

// printer has the units of the first drive.
func (o Order) printer(lang *language.Language) text.Printer {
	return text.Printer{Language: lang, System: o.Drives[0].Design.Units}
}
