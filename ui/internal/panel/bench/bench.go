// Package bench lays the live result out round a panel of inputs. The walk and the workbench share it.
package bench

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// Model is the panels. In a small window they are stacked, and scroll.
type Model struct {
	Env screen.Env
	// HidesOrder is for a drive whose pulleys are not chosen yet.
	HidesOrder bool

	inputWidth          int
	isStacked, isTyping bool
	hasMotion           bool // the capacity has lines for the motor and the accuracy
	scroll, page        int
	capacity, outcome   []canvas.Line
	hidden              int // findings that the outcome has no room for
	taller              int // rows that the outcome takes from the panels above it
}

// places are those of the panels, and of the line below them.
type places struct{ inputs, capacity, sketch, outcome, hint canvas.Area }

// Lay prepares the lines of the panels, and gives the place of the inputs, which are so wide at 80 columns.
func (b *Model) Lay(area canvas.Area, inputWidth int, isTyping bool) canvas.Area {
	const mostStacked = 14
	b.inputWidth, b.isTyping, b.isStacked, b.page = inputWidth, isTyping, area.W < 80 || area.H < 22, area.H-2
	b.taller = 0
	if !b.isStacked {
		const mostTaller = 2
		room := b.place(area).outcome.Inner()
		b.taller = min(max(b.orderHeight(room)-room.H, 0), mostTaller)
	}
	at := b.place(area)
	motion := motionLines(at.capacity.Inner(), b.Env.Doc.Result())
	b.capacity, b.hasMotion = append(CapacityLines(at.capacity.Inner(), b.Env.Doc.Result()), motion...), motion != nil
	if !b.isStacked {
		b.taller = max(b.taller-max(len(b.capacity)+2-at.inputs.H, 0), 0) // no gauge is cut off
		at = b.place(area)
		b.outcome, b.hidden = b.outcomeLines(at.outcome.Inner(), at.outcome.Inner().H)
		return at.inputs
	}
	b.outcome, b.hidden = b.outcomeLines(area.Inner(), mostStacked)
	if b.scroll = max(min(b.scroll, b.stackHeight(area)-area.H), 0); isTyping {
		b.scroll = 0
	}
	return b.place(area).inputs
}

func (b *Model) place(area canvas.Area) (at places) {
	if b.isStacked {
		return b.stack(area)
	}
	outcomeHeight := 6 + min((area.H-22)/3, 4) + b.taller
	topHeight, leftWidth := area.H-outcomeHeight-1, b.inputWidth+min((area.W-80)/4, 8)
	right, capacityHeight := area.Sub(leftWidth, 0, area.W-leftWidth, topHeight), max(len(b.capacity), 3)+2
	const leastSketch = 5
	if b.hasMotion && topHeight-capacityHeight < leastSketch {
		capacityHeight = topHeight
	}
	return places{
		inputs: area.Sub(0, 0, leftWidth, topHeight), capacity: right.Rows(0, capacityHeight), sketch: right.Rows(capacityHeight, topHeight-capacityHeight),
		outcome: area.Rows(topHeight, outcomeHeight), hint: area.Sub(1, area.H-1, area.W-2, 1),
	}
}

func (b *Model) stackedHeights(area canvas.Area) []int {
	return []int{min(max(area.H-len(b.capacity)-2, 6), 13), len(b.capacity) + 2, len(b.outcome) + 2, 10}
}

func (b *Model) stackHeight(area canvas.Area) int {
	total := 1
	for _, height := range b.stackedHeights(area) {
		total += height - 1
	}
	return total
}

// stack lets each border serve two panels.
func (b *Model) stack(area canvas.Area) (at places) {
	heights, y := b.stackedHeights(area), -b.scroll
	heights[len(heights)-1] += max(area.H-b.stackHeight(area), 0)
	for i, panel := range []*canvas.Area{&at.inputs, &at.capacity, &at.outcome, &at.sketch} {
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

// View draws the panels with a hint below them, and gives the place of the inputs.
func (b *Model) View(area canvas.Area, hint text.Text) canvas.Area {
	return b.ViewSaying(area, canvas.Quiet, hint)
}

// ViewSaying shows the first of some remarks below the panels, and as many more as fit.
func (b *Model) ViewSaying(area canvas.Area, style canvas.Style, remarks ...text.Text) canvas.Area {
	at, r := b.place(area), b.Env.Doc.Result()
	title := text.New("Capacity")
	if b.Env.Doc.IsStale() {
		title = text.New("Capacity (stale)")
	} else if b.hasMotion {
		title = text.New("Belt, motor and accuracy")
	}
	at.capacity.Panel(title, nil).WriteLines(b.capacity)
	if at.sketch.H > 0 {
		sketch.Draw(at.sketch.Frame(), r, sketch.Whole(r))
	}
	title = text.New("Order")
	if r.Verdict() >= model.Warn || b.HidesOrder {
		title = checksTitle(r)
	}
	drawChecks(at.outcome, b.Env, title, b.outcome, b.hidden, b.isTyping)
	for x := 0; len(remarks) > 0 && !b.isStacked; remarks = remarks[1:] {
		if x+at.hint.Measure(remarks[0]) <= at.hint.W {
			x = at.hint.Write(x, 0, style, remarks[0]) + 2
		}
	}
	return at.inputs
}

// orderHeight is what a sound drive needs for its code, its tension and all that it assumes.
func (b *Model) orderHeight(area canvas.Area) int {
	r := b.Env.Doc.Result()
	assumed := wording.Assumptions(r)
	if r.Verdict() >= model.Warn || b.HidesOrder || assumed == nil {
		return 0
	}
	return len(area.Flow(beltItems(r)...)) + 1 + len(area.Paragraph(canvas.Normal, assumed))
}

// outcomeLines are the broken rules, or else the order. A drive that fails has no order code.
func (b *Model) outcomeLines(area canvas.Area, most int) (lines []canvas.Line, hidden int) {
	doc := b.Env.Doc
	r := doc.Result()
	if r.Verdict() == model.Fail || b.HidesOrder {
		return checkLines(area, doc, most)
	}
	code, rest := area.Flow(beltItems(r)...), orderDetails(area, r)
	if r.Verdict() == model.Warn {
		lines, hidden = brokenLines(area, doc, most)
		for _, part := range [][]canvas.Line{code, rest} {
			if len(lines)+len(part) > most {
				break
			}
			lines = append(lines, part...)
		}
		return lines, hidden
	}
	checks, _ := brokenLines(area, doc, most-len(code))
	rest = rest[:max(min(len(rest), most-len(code)-len(checks)), 0)]
	lines = append(append(code, rest...), checks...)
	notes, shown := findingLines(area, doc, 0, len(r.Findings), most-len(lines))
	return append(lines, notes...), len(r.Findings) - shown
}
