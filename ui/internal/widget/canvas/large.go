package canvas

import (
	"strings"

	"pitchline/model/text"
)

// LargeHeight is the number of rows that Large takes.
const LargeHeight = 5

const largeChars = "0123456789"

var largeRows = [LargeHeight]string{
	"### ##  ### ### # # ### ### ### ### ### ",
	"# #  #    #   # # # #   #     # # # # # ",
	"# #  #  ### ### ### ### ###   # ### ### ",
	"# #  #  #     #   #   # # #   # # #   # ",
	"### ### ### ###   # ### ###   # ### ### ",
}

// Large draws a number in digits that can be read from across a machine. It reports false, and
// draws nothing, if the area has no room.
func (a Area) Large(style Style, number text.Text) bool {
	var rows [LargeHeight]string
	for y := range rows {
		for _, char := range a.Say(number) {
			switch at := strings.IndexRune(largeChars, char); {
			case at >= 0:
				rows[y] += largeRows[y][4*at : 4*at+4]
			case y == LargeHeight-1:
				rows[y] += "# "
			default:
				rows[y] += "  "
			}
		}
	}
	stretch := min(a.W/max(len(rows[0])-1, 1), 2)
	if stretch == 0 || a.H < LargeHeight {
		return false
	}
	cells := strings.NewReplacer("#", strings.Repeat("█", stretch), " ", strings.Repeat(" ", stretch))
	for y, row := range rows {
		a.Write(0, y, style, Plain(cells.Replace(strings.TrimRight(row, " "))))
	}
	return true
}
