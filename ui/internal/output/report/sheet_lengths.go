package report

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

func (p *Page) lengths(b *catalog.Belt) {
	lengths := b.Lengths
	shortest, longest := stated(float64(lengths.MinTeeth)*b.Pitch, text.Verbatim("mm")), stated(float64(lengths.MaxTeeth)*b.Pitch, text.Verbatim("mm"))
	p.heading(text.New("Lengths"))
	switch {
	case len(lengths.Stock) > 0:
		p.listedLengths(b)
	case b.Construction == catalog.OpenEnd:
		p.paragraph(text.New("Cut from the roll."))
	default:
		p.paragraph(text.New("Tooth by tooth. Shortest: {shortest}. Longest: {longest}.", text.Terms{"shortest": shortest, "longest": longest}))
	}
	if lengths.RangeBesideStock {
		p.paragraph(text.New("Also made to order, tooth by tooth, from {shortest} to {longest}.", text.Terms{"shortest": shortest, "longest": longest}))
	}
	for _, limit := range lengths.ByWidth {
		if limit.MinTeeth == 0 {
			p.paragraph(text.New("At {width} mm wide, up to {longest} mm.", text.Terms{
				"width": figure(limit.Width), "longest": figure(math.Round(float64(limit.MaxTeeth) * b.Pitch)),
			}))
			continue
		}
		p.paragraph(text.New("At {width} mm wide, only from {shortest} to {longest} mm.", text.Terms{
			"width": figure(limit.Width), "shortest": figure(float64(limit.MinTeeth) * b.Pitch), "longest": figure(float64(limit.MaxTeeth) * b.Pitch),
		}))
	}
	if len(lengths.Vacuum) > 0 {
		p.paragraph(text.New("As a vacuum belt: {teeth} teeth.", text.Join(", ", figures(lengths.Vacuum)...)))
	}
}

func (p *Page) listedLengths(b *catalog.Belt) {
	listed := b.Lengths.Stock
	titles := []text.Text{text.New("teeth"), text.Verbatim("mm")}
	inInches := slices.ContainsFunc(listed, func(s catalog.StockLength) bool { return s.Inch > 0 })
	if inInches {
		titles = append(titles, text.New("inch"))
	}
	var rows [][]text.Text
	for _, length := range listed {
		mm := cmp.Or(length.MM, float64(length.Teeth)*b.Pitch)
		row := figures([]float64{float64(length.Teeth), mm, cmp.Or(length.Inch, units.Length.Shown(mm, units.Imperial))})
		if length.ToOrder {
			row[0] = text.Join("", row[0], text.Verbatim("*"))
		}
		rows = append(rows, row[:len(titles)])
	}
	p.columns(titles, rows)
	if slices.ContainsFunc(listed, func(s catalog.StockLength) bool { return s.ToOrder }) {
		p.paragraph(text.New("* Not from stock."))
	}
}

func (p *Page) lengthTolerance(tolerances catalog.Tolerances) {
	if len(tolerances.Length) == 0 {
		p.paragraph(text.New("Tolerance: {tolerance}.", tolerance(tolerances.LengthPerMetre, "mm/m")))
		return
	}
	if tolerances.LengthAsCenter {
		p.heading(text.New("Length tolerance in mm, on the centre distance"))
	} else {
		p.heading(text.New("Length tolerance in mm"))
	}
	var rows [][]text.Text
	for _, row := range tolerances.Length {
		rows = append(rows, figures(row))
	}
	p.columns([]text.Text{text.New("up to"), text.Verbatim("±")}, rows)
}
