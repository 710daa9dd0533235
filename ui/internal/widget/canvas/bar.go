package canvas

import (
	"math"
	"strings"

	"pitchline/model/text"
)

// Bar is a thin line of some width that is filled to a share from 0 to 1, to the nearest half cell.
func (a Area) Bar(share float64, width int, style Style) Line {
	width = max(width, 1)
	halves := 0
	if share > 0 {
		halves = max(int(math.Round(min(share, 1)*float64(2*width))), 1)
	}
	full, half, empty := "━", "╸", "─"
	if a.Theme().hasFewGlyphs() {
		full, half, empty = "=", "=", "-"
	}
	return Line{
		{Plain(strings.Repeat(full, halves/2) + strings.Repeat(half, halves%2)), style},
		{Plain(strings.Repeat(empty, width-(halves+1)/2)), Quiet},
	}
}

// Badge is a text on a ground of the role's colour, or in brackets where styles do not show.
func (a Area) Badge(role Style, t text.Text) Line {
	theme := a.Theme()
	if !theme.Styled() {
		return Text(role, Plain("["+a.Say(t)+"]"))
	}
	return Text(theme.styleWith(codesOf(theme.Style(role).Bold(true).Reverse(true))), a.framed(t))
}
