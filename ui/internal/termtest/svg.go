package termtest

import (
	"fmt"
	"html"
	"image/color"
	"strings"

	uv "github.com/charmbracelet/ultraviolet"
)

const (
	cellWidth, cellHeight = 10, 20
	paper, ink            = "#16181d", "#d8dce3"
)

// Blocks and lines are drawn as shapes, so that they join up in any font.
var (
	blocks = map[string][2]int{"▀": {0, cellHeight / 2}, "▄": {cellHeight / 2, cellHeight / 2}, "█": {0, cellHeight}, "░": {0, cellHeight}}
	arms   = map[string]string{"│": "ud", "─": "lr", "┌": "dr", "┐": "dl", "└": "ur", "┘": "ul", "├": "udr", "┤": "udl", "┬": "dlr", "┴": "ulr", "┼": "udlr"}
	moves  = map[rune]string{'u': "v-10", 'd': "v10", 'l': "h-5", 'r': "h5"}
)

// SVG is a picture of the screen.
func (t *Terminal) SVG() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	var shapes, frames strings.Builder
	for y := range t.emulator.Height() {
		for x := range t.emulator.Width() {
			cell, left, top := t.emulator.CellAt(x, y), (x+1)*cellWidth, y*cellHeight+cellWidth
			for _, arm := range arms[cell.Content] {
				fmt.Fprintf(&frames, "M%d %d%s", left+cellWidth/2, top+cellHeight/2, moves[arm])
			}
			if arms[cell.Content] == "" {
				drawCell(&shapes, cell, left, top)
			}
		}
		shapes.WriteByte('\n')
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%[1]d" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16">
<rect width="100%%" height="100%%" rx="8" fill="%[3]s"/>
<path stroke="#5c6370" d="%s"/>
%s</svg>
`, (t.emulator.Width()+2)*cellWidth, (t.emulator.Height()+1)*cellHeight, paper, frames.String(), shapes.String())
}

func drawCell(out *strings.Builder, cell *uv.Cell, left, top int) {
	fill, weight := hex(cell.Style.Fg), ""
	rect := func(from, height int) {
		fmt.Fprintf(out, `<path d="M%d %dh%dv%dh-%[3]dz" fill="%[5]s"/>`, left, top+from, cellWidth, height, fill)
	}
	switch attributes := cell.Style.Attrs; {
	case cell.Content == "░":
		fill = "#30353f"
	case attributes&uv.AttrReverse != 0:
		rect(0, cellHeight)
		fill = paper
	case attributes&uv.AttrBold != 0:
		weight = ` font-weight="bold"`
	}
	if block, isBlock := blocks[cell.Content]; isBlock {
		rect(block[0], block[1])
	} else if strings.TrimSpace(cell.Content) != "" {
		fmt.Fprintf(out, `<text x="%d" y="%d" fill="%s"%s>%s</text>`, left, top+15, fill, weight, html.EscapeString(cell.Content))
	}
}

func hex(colour color.Color) string {
	if colour == nil {
		return ink
	}
	r, g, b, _ := colour.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}
