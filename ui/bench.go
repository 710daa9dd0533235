package ui

import (
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// bench lays out the live result round a panel of inputs. The walk and the workbench share it.
type bench struct {
	app     *app
	stacked bool
	scroll  int // of the stacked panels
}

// inputs is the panel that a bench is built round.
type inputs struct {
	width int // at 80 columns
	draw  func(canvas.Area)
	hint  string
}

func (b *bench) scrollKeys() []binding {
	if !b.stacked {
		return nil
	}
	return []binding{bindPair("PgDn", "more", func(by int) { b.scroll = max(b.scroll+by*(b.app.height-4), 0) }, "pgup", "pgdown")}
}

// draw shares each border between two panels, which is what fits the whole at 80×24.
func (b *bench) draw(area canvas.Area, in inputs) {
	if b.stacked = area.W < 80 || area.H < 22; b.stacked {
		b.drawStacked(area, in)
		return
	}
	a := b.app
	if area.W >= 120 {
		const figuresWidth = 36
		a.drawFigures(area.Sub(area.W-figuresWidth, 0, figuresWidth, area.H))
		area = area.Sub(0, 0, area.W-figuresWidth+1, area.H)
	}
	order := a.orderLines(area.Sub(0, 0, area.W-4, 1))
	orderHeight, checksHeight := max(len(order), 3)+2, 6+min((area.H-22)/3, 6)
	topHeight := area.H - orderHeight - checksHeight + 2
	leftWidth := in.width + min((area.W-80)/4, 8)
	in.draw(area.Sub(0, 0, leftWidth, topHeight))

	right := area.Sub(leftWidth-1, 0, area.W-leftWidth+1, topHeight)
	capacity := a.capacityLines(right.Sub(0, 0, right.W-4, 1), topHeight >= 18)
	capacityHeight := max(len(capacity), 3) + 2
	right.Rows(0, capacityHeight).Panel(a.capacityTitle(), "").WriteLines(capacity)
	b.drawSketch(right.Rows(capacityHeight-1, topHeight-capacityHeight+1))

	area.Rows(topHeight-1, orderHeight).Panel("Order and fit", "").WriteLines(order)
	a.drawChecks(area.Rows(area.H-checksHeight, checksHeight))
	drawHint(area, in.hint)
}

func (b *bench) drawSketch(area canvas.Area) {
	sketch.Draw(area.Panel("Drawing", ""), b.app.result, sketch.Whole(b.app.result))
}

// drawHint writes in the bottom border of a panel, if the whole of it fits.
func drawHint(area canvas.Area, hint string) {
	if hint != "" && area.Measure(hint)+4 <= area.W {
		area.Write(1, area.H-1, canvas.Quiet, " "+hint+" ")
	}
}

func (b *bench) drawStacked(area canvas.Area, in inputs) {
	a, text := b.app, area.Sub(0, 0, area.W-4, 1)
	capacity, order := a.capacityLines(text, false), a.orderLines(text)
	checks, _ := a.checkLines(text, 12)
	panels := []struct {
		height int
		draw   func(canvas.Area)
	}{
		{min(max(area.H-len(capacity)-2, 6), 13), in.draw},
		{len(capacity) + 2, func(p canvas.Area) { p.Panel(a.capacityTitle(), "").WriteLines(capacity) }},
		{len(checks) + 2, a.drawChecks},
		{len(order) + 2, func(p canvas.Area) { p.Panel("Order and fit", "").WriteLines(order) }},
		{10, b.drawSketch},
	}
	total := 1
	for _, panel := range panels {
		total += panel.height - 1
	}
	panels[len(panels)-1].height += max(area.H-total, 0)
	b.scroll = max(min(b.scroll, total-area.H), 0)
	if a.isTyping() {
		b.scroll = 0
	}
	y := -b.scroll
	for _, panel := range panels {
		panel.draw(area.Rows(y, panel.height))
		y += panel.height - 1
	}
}
