package report

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/wording"
)

// Catalog lists belts, one a line, under their maker and range.
func (p *Page) Catalog(belts []*catalog.Belt) {
	const makerColumn = 1
	belts = byRange(belts)
	rows := catalogRows(belts)
	for i, row := range rows {
		rows[i] = slices.Delete(row, makerColumn, makerColumn+1)
	}
	lines := p.Charset.Table(p.sayRows(rows))
	p.Lines = append(p.Lines, lines[0])
	for i, b := range belts {
		if i == 0 || wording.RangeName(b) != wording.RangeName(belts[i-1]) {
			p.heading(text.Verbatim(wording.RangeName(b)))
		}
		p.Lines = append(p.Lines, lines[i+1])
	}
}

// FlatCatalog lists belts for a script: a line of titles, and then nothing but a line for each.
func (p *Page) FlatCatalog(belts []*catalog.Belt) {
	p.Lines = append(p.Lines, p.Charset.Table(p.sayRows(catalogRows(belts)))...)
}

func catalogRows(belts []*catalog.Belt) [][]text.Text {
	rows := [][]text.Text{wording.Titles("Id", "Maker", "Belt", "Pitch", "Widths mm", "Made")}
	for _, b := range belts {
		widths := b.Cords[0].Widths
		rows = append(rows, []text.Text{text.Verbatim(b.ID), text.Verbatim(b.Maker), wording.BeltName(b), figure(b.Pitch),
			text.Join("-", figure(widths[0].MM), figure(widths[len(widths)-1].MM)), wording.Construction(b.Construction)})
	}
	return rows
}

// byRange gathers each range's belts, and otherwise keeps their order.
func byRange(belts []*catalog.Belt) []*catalog.Belt {
	first := func(b *catalog.Belt) int {
		return slices.IndexFunc(belts, func(other *catalog.Belt) bool { return wording.RangeName(other) == wording.RangeName(b) })
	}
	return slices.SortedStableFunc(slices.Values(belts), func(a, b *catalog.Belt) int { return first(a) - first(b) })
}
