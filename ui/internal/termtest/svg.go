package termtest

import (
	"fmt"
	"html"
	"image/color"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	uv "github.com/charmbracelet/ultraviolet"
)

const (
	cellWidth, cellHeight     = 10, 20
	paper, ink, border, shade = "#16181d", "#d8dce3", "#5c6370", "#30353f"
	blankBraille, fullBraille = '\u2800', '\u28ff'
)

// Blocks, lines and braille are drawn as shapes, so that they join up in any font.
var (
	blocks = map[string][2]int{"▀": {0, cellHeight / 2}, "▄": {cellHeight / 2, cellHeight / 2}, "█": {0, cellHeight}, "░": {0, cellHeight}, "━": {8, 4}, "╸": {8, 4}}
	arms   = map[string]string{
		"│": "ud", "─": "lr",
		"╭": "dr", "╮": "dl", "╰": "ur", "╯": "ul", "┌": "dr", "┐": "dl", "└": "ur", "┘": "ul", "├": "udr", "┤": "udl", "┬": "dlr", "┴": "ulr", "┼": "udlr",
	}
	moves = map[rune]string{'u': "v-10", 'd': "v10", 'l': "h-5", 'r': "h5"}
	dots  = [8][2]int{{2, 2}, {2, 7}, {2, 12}, {7, 2}, {7, 7}, {7, 12}, {2, 17}, {7, 17}} // in the order of braille's bits
)

// rowsAsSVG draws each row of the screen at the origin, so that equal rows give equal text.
func (t *Terminal) rowsAsSVG() (rows []string, columns int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for y := range t.emulator.Height() {
		row := rowDrawing{paths: map[string]string{}}
		for x := range t.emulator.Width() {
			row.add(t.emulator.CellAt(x, y), x)
		}
		rows = append(rows, row.svg())
	}
	return rows, t.emulator.Width()
}

type rowDrawing struct {
	paths map[string]string // by their attributes
	runs  []textRun
}

// A textRun is words of one look, with single spaces between them.
type textRun struct {
	column           int
	attributes, text string
}

func (r textRun) columns() int { return utf8.RuneCountInString(r.text) }

func (d *rowDrawing) add(cell *uv.Cell, column int) {
	colour, left := hex(cell.Style.Fg), column*cellWidth
	rect := func(fill string, top, height int) {
		d.paths[`class="block" fill="`+fill+`"`] += fmt.Sprintf("M%d %dh%dv%dh-%[3]dz", left, top, cellWidth, height)
	}
	if cell.Content == "░" {
		colour = shade
	} else if cell.Style.Attrs&uv.AttrReverse != 0 {
		rect(colour, 0, cellHeight)
		colour = paper
	}
	letter, _ := utf8.DecodeRuneInString(cell.Content)
	switch block, isBlock := blocks[cell.Content]; {
	case isBlock:
		rect(colour, block[0], block[1])
	case arms[cell.Content] != "":
		for _, arm := range arms[cell.Content] {
			d.paths[`stroke="`+border+`"`] += fmt.Sprintf("M%d %d%s", left+cellWidth/2, cellHeight/2, moves[arm])
		}
	case letter >= blankBraille && letter <= fullBraille:
		for bit, dot := range dots {
			if letter>>bit&1 != 0 {
				d.paths[`class="dots" stroke="`+colour+`"`] += fmt.Sprintf("M%d %dh.1", left+dot[0], dot[1])
			}
		}
	case strings.TrimSpace(cell.Content) != "":
		attributes := `fill="` + colour + `"`
		if cell.Style.Attrs&uv.AttrBold != 0 {
			attributes += ` font-weight="bold"`
		}
		d.write(textRun{column, attributes, cell.Content})
	}
}

func (d *rowDrawing) write(next textRun) {
	if len(d.runs) > 0 {
		last := &d.runs[len(d.runs)-1]
		if gap := next.column - last.column - last.columns(); gap <= 1 && last.attributes == next.attributes {
			last.text += strings.Repeat(" ", gap) + next.text
			return
		}
	}
	d.runs = append(d.runs, next)
}

func (d *rowDrawing) svg() string {
	var out strings.Builder
	for _, attributes := range slices.Sorted(maps.Keys(d.paths)) {
		fmt.Fprintf(&out, `<path %s d="%s"/>`, attributes, d.paths[attributes])
	}
	for _, run := range d.runs { // textLength holds a narrower font to the cells
		fmt.Fprintf(&out, `<text x="%d" y="15" textLength="%d" %s>%s</text>`,
			run.column*cellWidth, run.columns()*cellWidth, run.attributes, html.EscapeString(run.text))
	}
	return out.String()
}

func hex(colour color.Color) string {
	if colour == nil {
		return ink
	}
	r, g, b, _ := colour.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}
