// Package bench lays the live result out round a panel of inputs. The walk and the workbench share it.
package bench

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
)

// Model is the panels. In a small window they are stacked, and scroll.
type Model struct {
	Env screen.Env

	inputWidth              int
	isStacked, isTyping     bool
	scroll, page            int
	capacity, order, checks []canvas.Line
	extras                  extras
}

// places are those of the panels. Each border is shared by two, which is what fits the whole at 80×24.
type places struct{ inputs, capacity, sketch, order, checks, figures, extras canvas.Area }

// A wide window gets the figures. If it is high too it gets the extras, under the drawing or else at its foot.
const wide, high, veryHigh = 120, 34, 46

// Lay prepares the lines of the panels, and gives the place of the inputs, which are so wide at 80 columns.
func (b *Model) Lay(area canvas.Area, inputWidth int, isTyping bool) canvas.Area {
	b.inputWidth, b.isTyping, b.isStacked, b.page = inputWidth, isTyping, area.W < 80 || area.H < 22, area.H-2
	r := b.Env.Doc.Result()
	b.order = orderLines(b.place(area).order.Inner(), r)
	at := b.place(area)
	b.capacity = capacityLines(at.capacity.Inner(), r, !b.isStacked && at.inputs.H >= 18)
	if b.isStacked {
		b.checks, _ = checkLines(area.Inner(), b.Env.Doc, 12)
		b.scroll = max(min(b.scroll, b.stackHeight(area)-area.H), 0)
		if isTyping {
			b.scroll = 0
		}
	}
	at = b.place(area)
	b.extras.lay(at.extras, b.Env.Doc)
	return at.inputs
}

func (b *Model) place(area canvas.Area) (at places) {
	if b.isStacked {
		return b.stack(area)
	}
	hasExtras, checksHeight := area.W >= wide && area.H >= high, 6+min((area.H-22)/3, 6)
	if hasExtras {
		checksHeight = 6 + min((area.H-22)/6, 3)
	}
	if hasExtras && area.H >= veryHigh {
		height := area.H / 3
		at.extras, area = area.Rows(area.H-height, height), area.Rows(0, area.H-height+1)
	}
	if area.W >= wide {
		width := figuresWidth(area)
		at.figures, area = area.Sub(area.W-width, 0, width, area.H), area.Sub(0, 0, area.W-width+1, area.H)
	}
	orderHeight := max(len(b.order), 3) + 2
	topHeight := area.H - orderHeight - checksHeight + 2
	leftWidth := b.inputWidth + min(max(area.W-80, 0)/4, 8)
	right := area.Sub(leftWidth-1, 0, area.W-leftWidth+1, topHeight)
	capacityHeight := max(len(b.capacity), 3) + 2
	at.inputs = area.Sub(0, 0, leftWidth, topHeight)
	at.capacity, at.sketch = right.Rows(0, capacityHeight), right.Rows(capacityHeight-1, topHeight-capacityHeight+1)
	if hasExtras && at.extras.W == 0 {
		height := max(at.sketch.H/2, 6)
		at.extras, at.sketch = at.sketch.Rows(at.sketch.H-height, height), at.sketch.Rows(0, at.sketch.H-height+1)
	}
	at.order, at.checks = area.Rows(topHeight-1, orderHeight), area.Rows(area.H-checksHeight, checksHeight)
	return at
}

func (b *Model) stackedHeights(area canvas.Area) []int {
	return []int{min(max(area.H-len(b.capacity)-2, 6), 13), len(b.capacity) + 2, len(b.checks) + 2, len(b.order) + 2, 10}
}

func (b *Model) stackHeight(area canvas.Area) int {
	total := 1
	for _, height := range b.stackedHeights(area) {
		total += height - 1
	}
	return total
}

func (b *Model) stack(area canvas.Area) (at places) {
	heights, y := b.stackedHeights(area), -b.scroll
	heights[len(heights)-1] += max(area.H-b.stackHeight(area), 0)
	for i, panel := range []*canvas.Area{&at.inputs, &at.capacity, &at.checks, &at.order, &at.sketch} {
		*panel = area.Rows(y, heights[i])
		y += heights[i] - 1
	}
	return at
}

// Keys scroll the stacked panels.
func (b *Model) Keys() []keys.Binding {
	if !b.isStacked {
		return nil
	}
	return []keys.Binding{keys.BindPair(keys.Named(text.New("PgDn"), "pgup", "pgdown"), "more", func(by int) { b.scroll += by * b.page })}
}

// View draws the panels, and gives the place of the inputs.
func (b *Model) View(area canvas.Area, hint text.Text) canvas.Area {
	at, r := b.place(area), b.Env.Doc.Result()
	drawFigures(at.figures, r)
	at.capacity.Panel(capacityTitle(at.capacity, b.Env.Doc), nil).WriteLines(b.capacity)
	sketch.Draw(at.sketch.Panel(text.New("Drawing"), nil), r, sketch.Whole(r))
	at.order.Panel(text.New("Order and fit"), nil).WriteLines(b.order)
	DrawChecks(at.checks, b.Env, b.isTyping)
	b.extras.view(at.extras)
	if !b.isStacked {
		area.Sub(0, 0, max(at.checks.W, at.extras.W), area.H).Hint(hint) // always in the last border
	}
	return at.inputs
}

func figuresWidth(area canvas.Area) (width int) {
	const valueAndFrame = 18
	for _, figure := range model.Figures() {
		width = max(width, area.Measure(figure.Title())+valueAndFrame)
	}
	return width
}

// drawFigures is the extra panel of a wide window.
func drawFigures(area canvas.Area, r *model.Result) {
	if area.W == 0 {
		return
	}
	inner, y := area.Panel(text.New("Figures"), text.New("e explain")), 0
	for _, figure := range model.Figures() {
		if value := figure.Shown(r); value != nil && y < inner.H {
			inner.Write(0, y, canvas.Normal, figure.Title())
			inner.Right(y, canvas.Strong, value)
			y++
		}
	}
}
