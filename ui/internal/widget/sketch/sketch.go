// Package sketch draws a drive to scale in terminal cells.
package sketch

import (
	"image"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
)

// View is the part of the plane that a sketch shows.
type View struct {
	Low, High model.Point
	Selected  int        // the number of a wheel to highlight, from 1
	Marked    model.Span // drawn in stars, if it has a length
}

func (v View) size() model.Point { return v.High.Minus(v.Low) }

// WithMargin gives wheels some room to move in.
func (v View) WithMargin() View {
	const share = 0.06
	size := v.size()
	return View{Low: v.Low.Plus(-share, size), High: v.High.Plus(share, size)}
}

// Frames reports whether the view holds another, and is not much too large for it.
func (v View) Frames(inner View) bool {
	holds := v.Low.X <= inner.Low.X && v.Low.Y <= inner.Low.Y && v.High.X >= inner.High.X && v.High.Y >= inner.High.Y
	size, innerSize := v.size(), inner.size()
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
	pose     pose
	middle   model.Point
	scale    float64 // dots in a millimetre
	selected int
}

// Draw sketches the drive. Parts that break a rule are marked with "!". Unless a wheel is selected,
// an axis or a conveyor is shown whole, at its slope, and with a break if it is long.
func Draw(area canvas.Area, r *model.Result, view View) Sketch {
	isSloped := carriesLoad(r) && r.Design.Incline.Value != 0
	dimensioned := r.Center.Known && area.H >= 7 && !isSloped
	picture := area
	if dimensioned {
		picture = area.Rows(0, area.H-1)
	}
	s := fit(picture, r, view, manner{})
	if !(s.scale > 0) {
		return s
	}
	for i := range r.Wheels {
		s.drawWheel(i, s.styleOf(i, canvas.Normal))
	}
	s.drawLoads()
	spans := s.drawBelt()
	s.drawBreaks(spans)
	s.mark(view.Marked, spans)
	s.drawClamps()
	s.annotate()
	if dimensioned {
		s.dimension(area.Rows(area.H-1, 1))
	} else if isSloped && r.Center.Known {
		s.noteSlope()
	}
	return s
}

// Picture shows what sort of machine a drive is, with no figure or mark.
func Picture(area canvas.Area, r *model.Result, look Look) {
	view, table := Whole(r), []disc(nil)
	if look == Table {
		table = tableOf(r)
		view = around(append(discsOf(r), table...))
	}
	s := fit(area, r, view, manner{isPicture: true, look: look})
	if !(s.scale > 0) {
		return
	}
	for _, d := range table {
		s.stroke(s.ringOf(d.center, d.radius).dots(), canvas.Normal)
	}
	for i := range r.Wheels {
		s.drawWheel(i, canvas.Normal)
	}
	s.drawLoads()
	s.drawBelt()
}

func fit(area canvas.Area, r *model.Result, view View, m manner) Sketch {
	s := Sketch{result: r, area: area, dots: area.Dots(), selected: view.Selected - 1}
	margin := 1
	if isBold(s.dots) {
		margin = 3
	}
	scaleOf := func(v View) float64 {
		return min(float64(s.dots.W-margin)/v.size().X, float64(s.dots.H-margin)/v.size().Y)
	}
	if carriesLoad(r) && view.Selected == 0 {
		s.pose = poseOf(r, m, scaleOf)
		view = s.pose.view(r)
	}
	s.middle, s.scale = view.Low.Plus(0.5, view.size()), scaleOf(view)
	return s
}

// annotate gives the wheels their captions, and their directions if the belt can run.
func (s Sketch) annotate() {
	wheels := s.result.Wheels
	for i := range wheels {
		if s.result.PathLength.Known {
			s.drawTurning(i)
		}
	}
	if s.selected >= 0 { // first, so that it has the best place
		s.label(s.selected)
	}
	for i := range wheels {
		if twin := i > 0 && wheels[i].Field == wheels[i-1].Field; i != s.selected && !twin {
			s.label(i)
		}
	}
}

// toDots takes a point that has been posed.
func (s Sketch) toDots(p model.Point) (x, y float64) {
	return float64(s.dots.W-1)/2 + (p.X-s.middle.X)*s.scale, float64(s.dots.H-1)/2 - (p.Y-s.middle.Y)*s.scale
}

func (s Sketch) nearestDot(posed model.Point) image.Point { return nearest(s.toDots(posed)) }

func (s Sketch) stroke(dots []image.Point, style canvas.Style) {
	for _, dot := range dots {
		s.dots.Set(float64(dot.X), float64(dot.Y), style)
	}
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
func (s Sketch) cell(p model.Point) image.Point { return s.cellOf(s.nearestDot(s.pose.place(p))) }

func (s Sketch) cellOf(dot image.Point) image.Point {
	return image.Pt(dot.X/s.dots.Across, dot.Y/s.dots.Upward)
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

// noteSlope stands in for the dimension line, in a corner that is free.
func (s Sketch) noteSlope() {
	note := text.Join(", ", units.Length.Of(s.result.Center.Value), units.Angle.Of(s.result.Design.Incline.Value))
	width := s.area.Measure(note)
	right, bottom := s.area.W-width, s.area.H-1
	if at, found := s.firstBlank([]image.Point{{right, bottom}, {0, bottom}, {right, 0}, {0, 0}}, width); found {
		s.area.Write(at.X, at.Y, canvas.Normal, note)
	}
}

func (s Sketch) dimension(row canvas.Area) {
	from, to := s.cell(model.Point{}).X, s.cell(model.Point{X: s.result.Center.Value}).X
	from, to = min(from, to), max(from, to)
	rule := []rune("├─┤")
	if row.Theme().Charset == plaintext.SevenBit {
		rule = []rune("|-|")
	}
	for x := from; x <= to; x++ {
		row.Put(x, 0, canvas.Quiet, rule[1])
	}
	row.Put(from, 0, canvas.Quiet, rule[0])
	row.Put(to, 0, canvas.Quiet, rule[2])
	label := canvas.Plain(" " + row.Say(units.Length.Of(s.result.Center.Value)) + " ")
	width := row.Measure(label)
	x := (from + to + 1 - width) / 2
	if width+1 > to-from {
		x = to + 1
	}
	row.Write(max(min(x, row.W-width), 0), 0, canvas.Normal, label)
}
