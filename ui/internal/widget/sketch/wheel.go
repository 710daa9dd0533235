package sketch

import (
	"image"
	"math"
	"strconv"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// The sizes of a ring, in dots, from which there is room in it for more.
const (
	roomForCenter = 5
	roomForCross  = 16
	roomForArrow  = 28
)

func (s Sketch) ringOf(center model.Point, radius float64) ring {
	x, y := s.toDots(s.pose.place(center))
	return ringAt(x, y, radius*s.scale)
}

func (s Sketch) rim(wheel int) ring {
	return s.ringOf(s.result.Wheels[wheel].Center, s.result.Wheels[wheel].PitchDiameter/2)
}

// isClockwise follows from the driver, which the model takes to turn clockwise.
func (s Sketch) isClockwise(wheel int) bool {
	return s.result.Wheels[wheel].Side == s.result.Wheels[0].Side
}

func (s Sketch) drawWheel(wheel int) {
	rim, style := s.rim(wheel), s.styleOf(wheel, canvas.Normal)
	s.stroke(rim.dots(), style)
	if rim.size < roomForCenter {
		return
	}
	if s.dots.Across == 1 {
		at := s.cellOf(nearest(rim.center()))
		s.area.Put(at.X, at.Y, style, '+')
		return
	}
	hub := 2 - rim.size%2
	if rim.size >= roomForCross {
		hub += 2 + 2*(rim.size/40)
	}
	s.stroke(rim.inner(hub).dots(), style)
}

// inner is a ring of the same centre. The sizes must both be odd or both be even.
func (r ring) inner(size int) ring {
	inset := (r.size - size) / 2
	return ring{r.corner.Add(image.Pt(inset, inset)), size}
}

// drawTurning draws a curved arrow in the upper half of a wheel, if the wheel is large enough.
func (s Sketch) drawTurning(wheel int) (isDrawn bool) {
	rim := s.rim(wheel)
	if rim.size < roomForArrow {
		return false
	}
	start, sweep, back := 0.0, math.Pi/2, 1
	if s.isClockwise(wheel) {
		start, sweep, back = math.Pi, -sweep, -1
	}
	// The arrow ends at the top, where its head lies square on the grid.
	dots := rim.inner(rim.size-2*(rim.size/5+1)).arc(start+sweep/6, sweep*5/6)
	tip, barb := dots[len(dots)-1].Add(image.Pt(-2*back, 0)), 2+rim.size/50
	for _, end := range []image.Point{{barb * back, barb}, {barb * back, -barb}, {2 * back, 0}} {
		dots = append(dots, line(tip, tip.Add(end))...)
	}
	s.stroke(dots, canvas.Quiet)
	return true
}

// arrow shows which way the rim moves, above or below the wheel's centre.
func (s Sketch) arrow(wheel int, isAbove bool) canvas.Plain {
	if s.isClockwise(wheel) == isAbove {
		return "→"
	}
	return "←"
}

// caption is a wheel's size, or its number in a layout, and the mark of a rule that it breaks.
func (s Sketch) caption(i int) (string, canvas.Style) {
	wheel := s.result.Wheels[i]
	text := strconv.Itoa(wheel.Teeth)
	if wheel.Teeth == 0 {
		text = s.area.Say(units.Length.Of(wheel.Diameter).Bare())
	}
	if len(s.result.Design.Wheels) > 0 {
		text = strconv.Itoa(i + 1)
	}
	style := s.styleOf(i, canvas.Strong)
	if i == s.selected {
		text, style = "["+text+"]", canvas.Selected
	}
	return text + string(MarkOf(s.level(i))), style
}

// cellsOf gives the cell of a ring's centre, and the box of cells that the ring touches.
func (s Sketch) cellsOf(r ring) (center image.Point, box image.Rectangle) {
	last := s.cellOf(r.corner.Add(image.Pt(r.size-1, r.size-1)))
	return s.cellOf(nearest(r.center())), image.Rectangle{s.cellOf(r.corner), last.Add(image.Pt(1, 1))}
}

// label writes a wheel's caption in it or next to it, on the belt only if there is no room elsewhere.
func (s Sketch) label(wheel int) {
	text, style := s.caption(wheel)
	width := plaintext.Width(text)
	center, box := s.cellsOf(s.rim(wheel))
	x := max(min(center.X-width/2, s.area.W-width), 0)
	var places []image.Point
	for y := center.Y + 1; y < box.Max.Y-1; y++ {
		places = append(places, image.Pt(x, y), image.Pt(x+1, y))
	}
	// Among many wheels a caption outside could be a neighbour's, so it rather covers the centre mark.
	if len(s.result.Wheels) == 2 || box.Dx() < width+3 || box.Dy() < 3 {
		places = append(places, image.Pt(x, center.Y), image.Pt(x, box.Max.Y), image.Pt(x, box.Min.Y-1),
			image.Pt(box.Max.X, center.Y), image.Pt(box.Min.X-width, center.Y), image.Pt(x, box.Max.Y+1), image.Pt(x, box.Min.Y-2))
	}
	at, found := s.firstBlank(places, width)
	if !found {
		at = image.Pt(x, center.Y)
	}
	s.area.Write(at.X, at.Y, style, canvas.Plain(text))
}

// labelTurning puts a straight arrow over or under the centre of a wheel that is too small for a curved one.
func (s Sketch) labelTurning(wheel int) {
	center, box := s.cellsOf(s.rim(wheel))
	var places []image.Point
	for y := center.Y - 1; y > box.Min.Y; y-- {
		places = append(places, image.Pt(center.X, y))
	}
	if at, found := s.firstBlank(append(places, image.Pt(center.X, box.Min.Y-1), image.Pt(center.X, box.Max.Y)), 1); found {
		s.area.Write(at.X, at.Y, canvas.Quiet, s.arrow(wheel, at.Y < center.Y))
	}
}

func (s Sketch) firstBlank(places []image.Point, width int) (image.Point, bool) {
	for _, at := range places {
		if s.area.IsBlank(at.X, at.Y, width) {
			return at, true
		}
	}
	return image.Point{}, false
}
