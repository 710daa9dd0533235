// Package sketch draws a drive to scale in terminal cells.
package sketch

import (
	"image"
	"math"
	"slices"
	"strconv"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/widget/canvas"
)

// View is the part of the plane that a sketch shows.
type View struct {
	Low, High model.Point
	Selected  int        // the number of a wheel to highlight, from 1
	Marked    model.Span // drawn in stars, if it has a length
}

// WithMargin gives wheels some room to move in.
func (v View) WithMargin() View {
	const share = 0.06
	size := v.High.Minus(v.Low)
	return View{Low: v.Low.Plus(-share, size), High: v.High.Plus(share, size)}
}

// Frames reports whether the view holds another, and is not much too large for it.
func (v View) Frames(inner View) bool {
	holds := v.Low.X <= inner.Low.X && v.Low.Y <= inner.Low.Y && v.High.X >= inner.High.X && v.High.Y >= inner.High.Y
	size, innerSize := v.High.Minus(v.Low), inner.High.Minus(inner.Low)
	return holds && size.X < 1.5*innerSize.X && size.Y < 1.5*innerSize.Y
}

// Whole is the view that just holds a drive.
func Whole(r *model.Result) View {
	low, high := r.Bounds()
	return View{Low: low, High: high}
}

// Sketch is a drive on an area, with the mapping between millimetres and cells.
type Sketch struct {
	result   *model.Result
	area     canvas.Area
	dots     canvas.Dots
	middle   model.Point
	scale    float64 // dots in a millimetre
	selected int
}

// Draw sketches the drive. Parts that break a rule are marked with "!".
func Draw(area canvas.Area, r *model.Result, view View) Sketch {
	dimensioned := r.Center.Known && area.H >= 7
	picture := area
	if dimensioned {
		picture = area.Rows(0, area.H-1)
	}
	size := view.High.Minus(view.Low)
	s := Sketch{result: r, area: picture, dots: picture.Dots(), middle: view.Low.Plus(0.5, size), selected: view.Selected - 1}
	s.scale = min(float64(s.dots.W-1)/size.X, float64(s.dots.H-1)/size.Y)
	if !(s.scale > 0) {
		return s
	}
	s.drawBelt()
	s.mark(view.Marked)
	for i := range r.Wheels {
		if twin := i > 0 && r.Wheels[i].Field == r.Wheels[i-1].Field; i != s.selected && !twin {
			s.label(i)
		}
	}
	if s.selected >= 0 { // last, so that it is never covered
		s.label(s.selected)
	}
	if dimensioned {
		s.dimension(area.Rows(area.H-1, 1))
	}
	return s
}

func (s Sketch) toDots(p model.Point) (x, y float64) {
	return float64(s.dots.W-1)/2 + (p.X-s.middle.X)*s.scale, float64(s.dots.H-1)/2 - (p.Y-s.middle.Y)*s.scale
}

// PointAt is the point in the middle of a cell of the screen.
func (s Sketch) PointAt(cell image.Point) model.Point {
	cell = cell.Sub(s.area.Origin())
	x, y := (float64(cell.X)+0.5)*float64(s.dots.Across), (float64(cell.Y)+0.5)*float64(s.dots.Upward)
	return s.middle.Plus(1/s.scale, model.Point{X: x - float64(s.dots.W)/2, Y: float64(s.dots.H)/2 - y})
}

// WheelAt finds the wheel that is on or next to a cell of the screen.
func (s Sketch) WheelAt(cell image.Point) (wheel int, found bool) {
	at, nearest := s.PointAt(cell), 2*float64(s.dots.Upward)/s.scale
	for i, w := range s.result.Wheels {
		if off := w.Center.Minus(at).Norm() - w.PitchDiameter/2; off < nearest {
			wheel, found, nearest = i, true, off
		}
	}
	return wheel, found && s.scale > 0
}

// cell is the cell of the sketch's area that holds a point.
func (s Sketch) cell(p model.Point) image.Point {
	x, y := s.toDots(p)
	return image.Pt(int(math.Floor(x+0.5))/s.dots.Across, int(math.Floor(y+0.5))/s.dots.Upward)
}

func (s Sketch) level(wheel int) model.Level {
	for _, finding := range s.result.Findings {
		if slices.Contains(finding.Wheels, wheel) {
			return finding.Level
		}
	}
	return model.Pass
}

// StyleOf is the style that goes with a level.
func StyleOf(level model.Level) canvas.Style {
	return [...]canvas.Style{model.Pass: canvas.Good, model.Note: canvas.Accent, model.Warn: canvas.Caution, model.Fail: canvas.Bad}[level]
}

// VerdictStyle is the style of a result's verdict. A drive with no load gets no colour.
func VerdictStyle(r *model.Result) canvas.Style {
	if wording.OutcomeOf(r) == wording.Unloaded {
		return canvas.Normal
	}
	return StyleOf(r.Verdict())
}

// MarkOf is the sign that goes with a level, so that colour is never the only signal.
func MarkOf(level model.Level) canvas.Plain {
	return [...]canvas.Plain{model.Warn: "?", model.Fail: "!"}[level]
}

func (s Sketch) styleOf(wheel int, sound canvas.Style) canvas.Style {
	if level := s.level(wheel); level >= model.Warn {
		return StyleOf(level)
	}
	return sound
}

func (s Sketch) drawBelt() {
	belt := canvas.Accent
	if !s.result.PathLength.Known {
		belt = canvas.Bad
	}
	for _, segment := range s.result.Track() {
		if segment.Radius == 0 { // the arcs lie on the wheels
			x1, y1 := s.toDots(segment.From)
			x2, y2 := s.toDots(segment.To)
			s.dots.Line(x1, y1, x2, y2, belt)
		}
	}
	for i, wheel := range s.result.Wheels {
		x, y := s.toDots(wheel.Center)
		s.dots.Circle(x, y, wheel.PitchDiameter/2*s.scale, s.styleOf(i, canvas.Normal))
	}
	for _, clamp := range s.result.Clamps() {
		at := s.cell(clamp)
		s.area.Put(at.X, at.Y, canvas.Strong, '#')
	}
}

// mark leaves out the span's ends, where the wheels and clamps are.
func (s Sketch) mark(span model.Span) {
	if span.Length == 0 {
		return
	}
	steps := max(int(span.Length*s.scale), 2)
	for i := range steps + 1 {
		at := s.cell(span.Start.Plus(0.1+0.8*float64(i)/float64(steps), span.End.Minus(span.Start)))
		s.area.Put(at.X, at.Y, canvas.Caution, '*')
	}
}

// label writes a wheel's size in it, or its number in a layout, as nearly as there is room.
func (s Sketch) label(i int) {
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
	text += string(MarkOf(s.level(i)))
	center := s.cell(wheel.Center)
	at := image.Pt(max(min(center.X-len(text)/2, s.area.W-len(text)), 0), center.Y)
	reach := int(wheel.PitchDiameter / 2 * s.scale / float64(s.dots.Upward))
	for _, shift := range []image.Point{{}, {X: 1}, {Y: -reach - 1}, {Y: reach + 1}, {Y: -reach - 2}, {Y: reach + 2}} {
		if s.area.IsBlank(at.X+shift.X, at.Y+shift.Y, len(text)) {
			at = at.Add(shift)
			break
		}
	}
	s.area.Write(at.X, at.Y, style, canvas.Plain(text))
}

func (s Sketch) dimension(row canvas.Area) {
	from, to := s.cell(model.Point{}).X, s.cell(model.Point{X: s.result.Center.Value}).X
	for x := from; x <= to; x++ {
		row.Put(x, 0, canvas.Quiet, '-')
	}
	row.Put(from, 0, canvas.Quiet, '|')
	row.Put(to, 0, canvas.Quiet, '|')
	text := " " + row.Say(units.Length.Of(s.result.Center.Value).Bare()) + " "
	x := (from + to + 1 - len(text)) / 2
	if len(text)+1 > to-from {
		x = to + 1
	}
	row.Write(max(min(x, row.W-len(text)), 0), 0, canvas.Normal, canvas.Plain(text))
}
