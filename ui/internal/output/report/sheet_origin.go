package report

import (
	"pitchline/catalog"
	"pitchline/model/text"
)

var figuresNames = map[catalog.Figures]text.Phrase{
	catalog.FiguresRating: "Rating", catalog.FiguresLoads: "Cord loads", catalog.FiguresMinimums: "Least pulleys and idlers", catalog.FiguresLimits: "Limits",
	catalog.FiguresWeight: "Weight", catalog.FiguresSpringRate: "Spring rate", catalog.FiguresLengths: "Lengths", catalog.FiguresSection: "Section",
}

var originNames = map[catalog.Origin]text.Phrase{
	catalog.Estimated:   "estimated, not published",
	catalog.Borrowed:    "borrowed from a like belt; confirm with the maker",
	catalog.Unconfirmed: "carried over from another sheet, and not confirmed",
}

// origins says which of some groups of figures are not the maker's own for this belt.
func (p *Page) origins(b *catalog.Belt, groups ...catalog.Figures) {
	for _, group := range groups {
		if origin := b.Origins[group]; origin != catalog.Published {
			p.paragraph(text.Join(": ", figuresNames[group], originNames[origin]))
		}
	}
}

func originsJSON(b *catalog.Belt) []byte {
	origins := object{}
	for _, group := range catalog.AllFigures() {
		origin := string(b.Origins[group])
		if origin == "" {
			origin = "published"
		}
		origins = origins.text(string(group), origin)
	}
	return origins.end()
}
