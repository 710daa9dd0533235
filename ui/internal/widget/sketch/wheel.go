package sketch

import (
	"image"
	"math"
	"strconv"
	"strings"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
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

func (s Sketch) drawWheel(wheel int, style canvas.Style) {
	rim := s.rim(wheel)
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
func (s Sketch) drawTurning(wheel int) {
	rim := s.rim(wheel)
	if rim.size < roomForArrow {
		return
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
}

// captions are a wheel's size, or its number in a layout, with the mark of a rule that it breaks. The fullest is first.
func (s Sketch) captions(i int) ([]string, canvas.Style) {
	wheel, mark, style := s.result.Wheels[i], string(MarkOf(s.level(i))), s.styleOf(i, canvas.Strong)
	full, short := s.area.Say(wording.ToothCount(wheel.Teeth)), strconv.Itoa(wheel.Teeth)
	switch {
	case i == s.selected:
		return []string{"[" + strconv.Itoa(i+1) + "]" + mark}, canvas.Selected
	case len(s.result.Design.Wheels) > 0:
		return []string{strconv.Itoa(i+1) + mark}, style
	case wheel.Teeth == 0:
		sign, size := s.area.Say(canvas.Plain("Ø")), s.area.Say(units.Length.Of(wheel.Diameter).Bare())
		full, short = sign+" "+size, sign+size
	}
	return []string{strings.TrimSpace(mark + " " + full), short + mark}, style
}

// cellsOf gives the cell of a ring's centre, and the box of cells that the ring touches.
func (s Sketch) cellsOf(r ring) (center image.Point, box image.Rectangle) {
	last := s.cellOf(r.corner.Add(image.Pt(r.size-1, r.size-1)))
	return s.cellOf(nearest(r.center())), image.Rectangle{s.cellOf(r.corner), last.Add(image.Pt(1, 1))}
}

// label writes a wheel's caption in it or next to it. Only a selection or a mark covers a line, if there is no room at all.
func (s Sketch) label(wheel int) {
	captions, style := s.captions(wheel)
	for _, caption := range captions {
		if at, found := s.placeFor(wheel, plaintext.Width(caption)); found {
			s.area.Write(at.X, at.Y, style, canvas.Plain(caption))
			return
		}
	}
	if wheel == s.selected || s.level(wheel) >= model.Warn {
		center, _ := s.cellsOf(s.rim(wheel))
		caption := captions[len(captions)-1]
		width := plaintext.Width(caption)
		s.area.Write(max(min(center.X-width/2, s.area.W-width), 0), center.Y, style, canvas.Plain(caption))
	}
}

// placeFor finds room for a caption: in the wheel, where it cannot be a neighbour's, or else as near as may be.
func (s Sketch) placeFor(wheel, width int) (image.Point, bool) {
	center, box := s.cellsOf(s.rim(wheel))
	x := max(min(center.X-width/2, s.area.W-width), 0)
	var places []image.Point
	if box.Dx() >= width+3 && box.Dy() >= 3 {
		for y := center.Y + 1; y < box.Max.Y-1; y++ {
			places = append(places, image.Pt(x, y), image.Pt(x+1, y))
		}
		if at, found := s.firstBlank(places, width); found {
			return at, true
		}
		if isInside := x > box.Min.X && x+width < box.Max.X; isInside && s.area.IsBlank(x, center.Y, 1) && s.area.IsBlank(x+width-1, center.Y, 1) {
			return image.Pt(x, center.Y), true // on the centre mark
		}
	}
	for away := range 2 {
		for _, aside := range []int{0, -1, 1, -2, 2} {
			places = append(places, image.Pt(x+aside, box.Max.Y+away), image.Pt(x+aside, box.Min.Y-1-away))
		}
	}
	for _, y := range []int{center.Y, center.Y - 1, center.Y + 1} {
		places = append(places, image.Pt(box.Max.X+1, y), image.Pt(box.Min.X-width-1, y), image.Pt(box.Max.X, y), image.Pt(box.Min.X-width, y))
	}
	return s.firstBlank(places, width)
}

func (s Sketch) firstBlank(places []image.Point, width int) (image.Point, bool) {
	for _, at := range places {
		if s.area.IsBlank(at.X, at.Y, width) {
			return at, true
		}
	}
	return image.Point{}, false
}
