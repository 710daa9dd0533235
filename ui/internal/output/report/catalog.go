package report

import (
	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/output/wording"
	"slices"
	"strings"
)

// Catalog lists belts, one a line, under their maker and range.
func (p *Page) Catalog(belts []*catalog.Belt) {
	rows := [][]text.Text{wording.Titles("Id", "Belt", "Pitch", "Widths mm", "Made")}
	belts = byRange(belts)
	for _, b := range belts {
		widths := b.Cords[0].Widths
		rows = append(rows, []text.Text{text.Verbatim(b.ID), wording.BeltName(b), figure(b.Pitch),
			text.Join("-", figure(widths[0].MM), figure(widths[len(widths)-1].MM)), wording.Construction(b.Construction)})
	}
	lines := p.Charset.Table(p.words(rows))
	p.Lines = append(p.Lines, lines[0])
	for i, b := range belts {
		if i == 0 || rangeName(b) != rangeName(belts[i-1]) {
			p.heading(text.Verbatim(rangeName(b)))
		}
		p.Lines = append(p.Lines, lines[i+1])
	}
}

// byRange gathers each range's belts, and otherwise keeps their order.
func byRange(belts []*catalog.Belt) []*catalog.Belt {
	first := func(b *catalog.Belt) int {
		return slices.IndexFunc(belts, func(other *catalog.Belt) bool { return rangeName(other) == rangeName(b) })
	}
	return slices.SortedStableFunc(slices.Values(belts), func(a, b *catalog.Belt) int { return first(a) - first(b) })
}

func rangeName(b *catalog.Belt) string {
	if strings.HasPrefix(b.Range, b.Maker) {
		return b.Range
	}
	return b.Maker + " " + b.Range
}
