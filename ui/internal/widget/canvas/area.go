package canvas

import (
	"image"

	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
)

// Area is a rectangle of a canvas with its own origin. Nothing is drawn outside it.
type Area struct {
	W, H int

	canvas *Canvas
	origin image.Point
	clip   image.Rectangle
}

// Run is a piece of text in one style.
type Run struct {
	Text  text.Text
	Style Style
}

// Line is a row of runs.
type Line []Run

// Text makes a line in one style.
func Text(style Style, t text.Text) Line { return Line{{t, style}} }

// Add appends a run.
func (l Line) Add(style Style, t text.Text) Line { return append(l, Run{t, style}) }

// Plain is a sign, a space, or a text that is in words already.
type Plain = text.Verbatim

// Spaced is a text with a space after it.
func Spaced(t text.Text) text.Text {
	return text.Func(func(p text.Printer) string { return p.Say(t) + " " })
}

// Theme is the theme of the area's canvas.
func (a Area) Theme() *Theme { return a.canvas.theme }

// Origin is the area's top left corner on the canvas.
func (a Area) Origin() image.Point { return a.origin }

// Sub is a part of the area. It may reach beyond it, which is how tall content scrolls.
func (a Area) Sub(x, y, w, h int) Area {
	sub := Area{W: max(w, 0), H: max(h, 0), canvas: a.canvas, origin: a.origin.Add(image.Pt(x, y))}
	sub.clip = a.clip.Intersect(image.Rectangle{sub.origin, sub.origin.Add(image.Pt(sub.W, sub.H))})
	return sub
}

// Rows is a band of the area at full width.
func (a Area) Rows(y, h int) Area { return a.Sub(0, y, a.W, h) }

// OnClick makes the area answer the mouse.
func (a Area) OnClick(click func(cell image.Point)) {
	a.canvas.hotspots = append(a.canvas.hotspots, hotspot{a.clip, click})
}

func (a Area) at(x, y int) *cell {
	p := a.origin.Add(image.Pt(x, y))
	if !p.In(a.clip) {
		return nil
	}
	return &a.canvas.cells[p.Y*a.canvas.width+p.X]
}

// Put sets one cell to a character that is one cell wide.
func (a Area) Put(x, y int, style Style, char rune) {
	target := a.at(x, y)
	if target == nil {
		return
	}
	// Half of a wide character must not stay behind.
	cells, i := a.canvas.cells, (a.origin.Y+y)*a.canvas.width+a.origin.X+x
	if target.char == covered {
		cells[i-1].char = ' '
	} else if i+1 < len(cells) && cells[i+1].char == covered {
		cells[i+1].char = ' '
	}
	under := target.edges // a title hides its border, but does not break it
	if char == 0 {
		under = 0
	}
	*target = cell{char: char, style: style, edges: under}
}

// IsBlank reports whether a run of cells is inside the area and has nothing drawn on it.
func (a Area) IsBlank(x, y, w int) bool {
	for i := range w {
		if c := a.at(x+i, y); c == nil || *c != (cell{}) {
			return false
		}
	}
	return true
}

// Say gives a text as this canvas will show it.
func (a Area) Say(t text.Text) string { return a.canvas.theme.Say(t) }

// Measure is the number of cells that a text will take.
func (a Area) Measure(t text.Text) int { return plaintext.Width(a.Say(t)) }

// Widest is the Measure of the longest text.
func (a Area) Widest(texts ...text.Text) (width int) {
	for _, t := range texts {
		width = max(width, a.Measure(t))
	}
	return width
}

// Padded fills a text with spaces up to a width.
func (a Area) Padded(t text.Text, width int) Plain { return Plain(plaintext.Pad(a.Say(t), width)) }

// Shortened ends a text in an ellipsis if it is wider than a width.
func (a Area) Shortened(t text.Text, width int) Plain {
	words := a.Say(t)
	if plaintext.Width(words) <= width {
		return Plain(words)
	}
	dots := a.Say(Plain("…"))
	return Plain(plaintext.Cut(plaintext.Cut(words, width-plaintext.Width(dots))+dots, width))
}

// Table lines cells up in columns.
func (a Area) Table(rows [][]text.Text, gap int) []Plain {
	cells := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			cells[i] = append(cells[i], a.Say(cell))
		}
	}
	lines := make([]Plain, len(rows))
	for i, line := range plaintext.SpacedTable(cells, gap) {
		lines[i] = Plain(line)
	}
	return lines
}

// MeasureLine is Measure for a line.
func (a Area) MeasureLine(line Line) (width int) {
	for _, run := range line {
		width += a.Measure(run.Text)
	}
	return width
}

// Write draws a text and gives the x after it. What does not fit ends in an ellipsis.
func (a Area) Write(x, y int, style Style, t text.Text) int {
	words := a.Say(t)
	if room := a.W - x; plaintext.Width(words) > max(room, 0) {
		a.canvas.CutOff = append(a.canvas.CutOff, words)
		words = string(a.Shortened(t, room))
	}
	for _, char := range words {
		switch plaintext.RuneWidth(char) {
		case 1:
			a.Put(x, y, style, char)
			x++
		case 2:
			if a.at(x, y) != nil && a.at(x+1, y) != nil {
				a.Put(x+1, y, style, ' ')
				a.Put(x, y, style, char)
				a.at(x+1, y).char = covered
			}
			x += 2
		}
	}
	return x
}

// WriteLine draws a line and gives the x after it.
func (a Area) WriteLine(x, y int, line Line) int {
	for _, run := range line {
		x = a.Write(x, y, run.Style, run.Text)
	}
	return x
}

// WriteLines draws lines from the top.
func (a Area) WriteLines(lines []Line) {
	for y, line := range lines {
		if y == a.H {
			a.canvas.CutOff = append(a.canvas.CutOff, "lines below the area")
			return
		}
		a.WriteLine(0, y, line)
	}
}

// Centered draws a text in the middle of a row.
func (a Area) Centered(y int, style Style, t text.Text) {
	a.Write(max(a.W-a.Measure(t), 0)/2, y, style, t)
}

// Right draws a text at the end of a row.
func (a Area) Right(y int, style Style, t text.Text) { a.Write(max(a.W-a.Measure(t), 0), y, style, t) }

// Wrap fits a text to the area's width. Later lines hang under the end of the prefix.
func (a Area) Wrap(prefix Run, style Style, t text.Text) []Line {
	indent := a.Measure(prefix.Text)
	var lines []Line
	for _, part := range plaintext.Wrap(a.Say(t), a.W-indent) {
		lines = append(lines, Line{prefix, {Plain(part), style}})
		prefix = Run{Text: a.Padded(nil, indent)}
	}
	return lines
}

// Paragraph is Wrap without a prefix.
func (a Area) Paragraph(style Style, t text.Text) []Line { return a.Wrap(Run{}, style, t) }

// Flow sets items side by side, two spaces apart, and starts a new line for one that does not fit.
func (a Area) Flow(items ...Line) []Line {
	var lines []Line
	used := a.W
	for _, item := range items {
		switch width := a.MeasureLine(item); {
		case width == 0:
		case used+2+width <= a.W:
			lines[len(lines)-1] = append(lines[len(lines)-1].Add(Normal, Plain("  ")), item...)
			used += 2 + width
		case width > a.W && len(item) == 1:
			lines, used = append(lines, a.Paragraph(item[0].Style, item[0].Text)...), a.W
		default:
			lines, used = append(lines, append(Line(nil), item...)), width
		}
	}
	return lines
}

// Frame draws a border that joins any it meets, and gives the area within, a cell in from the sides.
func (a Area) Frame() Area {
	join := func(x, y int, e edges) {
		if c := a.at(x, y); c != nil && c.char == 0 {
			c.edges, c.style = c.edges|e, Quiet
		}
	}
	for x := range a.W - 1 {
		for _, y := range [...]int{0, a.H - 1} {
			join(x, y, right)
			join(x+1, y, left)
		}
	}
	for y := range a.H - 1 {
		for _, x := range [...]int{0, a.W - 1} {
			join(x, y, down)
			join(x, y+1, up)
		}
	}
	return a.Inner()
}

// Inner is what a Frame would leave of the area.
func (a Area) Inner() Area { return a.Sub(2, 1, a.W-4, a.H-2) }

// Panel is a Frame with a title, and at the right a hint if there is room for it.
func (a Area) Panel(title, hint text.Text) Area {
	inner := a.Frame()
	top := a.Sub(1, 0, a.W-2, 1)
	end := top.Write(0, 0, Strong, a.framed(title))
	if x := top.W - top.Measure(hint) - 3; hint != nil && x > end {
		top.Write(x, 0, Quiet, a.framed(hint))
	}
	return inner
}

// Hint writes in the bottom border of a panel, if the whole of it fits.
func (a Area) Hint(hint text.Text) {
	if hint != nil && a.Measure(hint)+4 <= a.W {
		a.Write(1, a.H-1, Quiet, a.framed(hint))
	}
}

func (a Area) framed(t text.Text) Plain { return Plain(" " + a.Say(t) + " ") }

// More is the hint of a panel that may have more below.
func More(hasMore bool) text.Text {
	if hasMore {
		return text.New("↓ more")
	}
	return nil
}

// Labelled is a figure after its name, or nothing when there is no figure.
func Labelled(label text.Phrase, value text.Text) Line {
	if value == nil {
		return nil
	}
	return Line{{label, Normal}, {Plain(" "), Normal}, {value, Strong}}
}

// Clear blanks what has been drawn, and gives the area again.
func (a Area) Clear() Area {
	for y := range a.H {
		for x := range a.W {
			a.Put(x, y, Normal, 0)
		}
	}
	return a
}
