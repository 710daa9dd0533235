// Package drawing makes a dimensioned drawing of a drive, and writes it as SVG or DXF.
// Coordinates are in mm, with y up.
package drawing

import (
	"cmp"
	"math"
	"slices"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/wording"
)

// Layer groups the strokes of one meaning.
type Layer struct {
	Name   string
	Colour [3]int
	Weight float64 // of a line, in text heights

	dxfColour int
}

// The layers, in the order of drawing.
var (
	dimensions   = &Layer{"DIMENSIONS", [3]int{90, 90, 90}, 0.05, 8}
	centres      = &Layer{"CENTRES", [3]int{190, 40, 40}, 0.05, 1}
	pulleys      = &Layer{"PULLEYS", [3]int{30, 30, 30}, 0.1, 7}
	idlers       = &Layer{"IDLERS", [3]int{30, 130, 70}, 0.1, 3}
	pitchCircles = &Layer{"PITCH_CIRCLES", [3]int{90, 160, 200}, 0.04, 4}
	flanges      = &Layer{"FLANGES", [3]int{175, 105, 0}, 0.05, 30}
	bores        = &Layer{"BORES", [3]int{140, 60, 150}, 0.06, 6}
	belt         = &Layer{"BELT", [3]int{20, 100, 180}, 0.08, 150}
	pitchLine    = &Layer{"PITCH_LINE", [3]int{20, 100, 180}, 0.04, 5}
	lettering    = &Layer{"TEXT", [3]int{30, 30, 30}, 0, 7}

	layers = []*Layer{dimensions, centres, pulleys, idlers, pitchCircles, flanges, bores, belt, pitchLine, lettering}
)

// Stroke is a line, an arc or a circle.
type Stroke struct {
	*Layer
	model.Segment
}

// isCircle reports whether the stroke closes on itself.
func (s Stroke) isCircle() bool { return math.Abs(s.Sweep) >= 2*math.Pi }

// Angles gives an arc's ends in degrees, anticlockwise from the first to the second.
func (s Stroke) Angles() (from, to float64) {
	from = math.Mod((s.StartAngle()+min(s.Sweep, 0))*180/math.Pi+720, 360)
	return from, from + math.Abs(s.Sweep)*180/math.Pi
}

// Label is one safe line of text, placed by the middle of its baseline.
type Label struct {
	At   model.Point
	Text string
}

// Drawing is what the formats have in common.
type Drawing struct {
	Strokes    []Stroke
	Labels     []Label
	TextHeight float64
	Low, High  model.Point

	outlines []outline // the strokes of the belt's layer, joined up
	printer  text.Printer
}

// Of draws a drive: the belt and its pitch line, the circles of each wheel, and the dimensions.
func Of(r *model.Result, lang *language.Language) *Drawing {
	low, high := r.Bounds()
	d := &Drawing{Low: low, High: high, TextHeight: max((high.X-low.X)/48, (high.Y-low.Y)/15)}
	d.printer = text.Printer{Language: lang, System: r.Design.Units}
	if len(r.Wheels) > 8 {
		d.TextHeight *= 0.7
	}
	track, wheelParts := r.Track(), r.Parts()[1:]
	for i, wheel := range r.Wheels {
		d.wheel(wheel, wheelParts[i].Bore)
		d.nameWheel(r, wheel, wheelLabel(r, i, wheelParts[i]), track)
		corner := model.Point{X: 1, Y: 1}
		d.include(wheel.Center.Plus(reach(r, wheel), corner))
		d.include(wheel.Center.Plus(-reach(r, wheel), corner))
	}
	for _, clamp := range r.Clamps() {
		d.line(pulleys, clamp.Plus(-d.TextHeight/2, upward), clamp.Plus(d.TextHeight/2, upward))
	}
	for _, segment := range track {
		d.Strokes = append(d.Strokes, Stroke{pitchLine, segment})
	}
	d.outlines = beltOutlines(r)
	for _, segment := range slices.Concat(d.outlines...) {
		d.Strokes = append(d.Strokes, Stroke{belt, segment})
	}
	d.dimension(r)
	return d
}

var across, upward = model.Point{X: 1}, model.Point{Y: 1}

func (d *Drawing) include(p model.Point) {
	d.Low = model.Point{X: min(d.Low.X, p.X), Y: min(d.Low.Y, p.Y)}
	d.High = model.Point{X: max(d.High.X, p.X), Y: max(d.High.Y, p.Y)}
}

func (d *Drawing) line(layer *Layer, from, to model.Point) {
	d.Strokes = append(d.Strokes, Stroke{layer, model.Segment{From: from, To: to}})
	d.include(from)
	d.include(to)
}

// halfWidth is an estimate, as the reader of an SVG or DXF file chooses the font.
func (d *Drawing) halfWidth(line string) float64 {
	return 0.3 * d.TextHeight * float64(plaintext.Width(line))
}

func (d *Drawing) label(at model.Point, line string) {
	line = plaintext.Line(line)
	d.Labels = append(d.Labels, Label{at, line})
	d.include(at.Plus(-d.halfWidth(line), across).Plus(-0.3*d.TextHeight, upward))
	d.include(at.Plus(d.halfWidth(line), across).Plus(d.TextHeight, upward))
}

func (d *Drawing) circle(layer *Layer, center model.Point, diameter float64) {
	if diameter <= 0 {
		return
	}
	radius := diameter / 2
	rim := center.Plus(radius, across)
	d.Strokes = append(d.Strokes, Stroke{layer, model.Segment{From: rim, To: rim, Center: center, Radius: radius, Sweep: 2 * math.Pi}})
}

// flangeDiameter is zero unless the wheel is a stock pulley with flanges.
func flangeDiameter(w model.WheelResult) float64 {
	if w.Stock == nil {
		return 0
	}
	return w.Stock.FlangeDiameter
}

// reach is the radius that holds a wheel with its flanges and the belt on it.
func reach(r *model.Result, w model.WheelResult) float64 {
	return max(w.PitchDiameter/2+r.Belt.Section.Thickness, flangeDiameter(w)/2)
}

func (d *Drawing) wheel(w model.WheelResult, bore model.Number) {
	if w.Teeth == 0 {
		d.circle(idlers, w.Center, w.Diameter)
	} else {
		d.circle(pulleys, w.Center, w.Diameter)
		d.circle(pitchCircles, w.Center, w.PitchDiameter)
	}
	d.circle(flanges, w.Center, flangeDiameter(w))
	d.circle(bores, w.Center, bore.Or(0))
	for _, axis := range []model.Point{across, upward} {
		arm := min(cmp.Or(w.Diameter, w.PitchDiameter)/4, d.TextHeight)
		d.line(centres, w.Center.Plus(-arm, axis), w.Center.Plus(arm, axis))
	}
}

// wheelLabel names each circle that is drawn.
func wheelLabel(r *model.Result, i int, part model.Part) []text.Text {
	if len(r.Wheels) > 8 {
		return []text.Text{text.Count(i + 1)} // the table of wheels has the rest
	}
	w := r.Wheels[i]
	length := func(mm float64) text.Text { return units.Length.Of(mm).Finer(1).Bare() }
	outside := text.New("outside Ø {diameter}", length(w.Diameter))
	lines := []text.Text{w.Title(), outside}
	if w.Teeth > 0 {
		lines = []text.Text{text.New("{wheel}, z {teeth}", text.Terms{
			"wheel": w.Title(), "teeth": text.Count(w.Teeth),
		}), text.New("pitch Ø {diameter}", length(w.PitchDiameter)), outside}
	}
	if flange := flangeDiameter(w); flange > 0 {
		lines = append(lines, text.New("flanges Ø {diameter}", length(flange)))
	}
	switch {
	case part.IsBoreAssumed:
		lines = append(lines, text.New("assumed bore Ø {diameter}", length(part.Bore.Value)))
	case part.Bore.Known:
		lines = append(lines, text.New("bore Ø {diameter}", units.Length.Of(part.Bore.Value).Finer(2).Bare()))
	}
	if w.Teeth == 0 || !r.Center.Known {
		lines = append(lines, text.New("at {x}, {y}", text.Terms{"x": length(w.Center.X), "y": length(w.Center.Y)}))
	}
	return lines
}

// nameWheel writes beside a wheel, on the side that lies outside the loop.
func (d *Drawing) nameWheel(r *model.Result, w model.WheelResult, label []text.Text, track []model.Segment) {
	lines := d.printer.SayAll(label)
	out := upward
	for _, arc := range track {
		if arc.Radius > 0 && arc.Center == w.Center {
			if out.Y, out.X = math.Sincos(arc.StartAngle() + arc.Sweep/2); w.Side == model.Back {
				out = model.Point{}.Minus(out)
			}
		}
	}
	halfWidth, lineHeight := 0.0, 1.25*d.TextHeight
	for _, line := range lines {
		halfWidth = max(halfWidth, d.halfWidth(line))
	}
	halfHeight := lineHeight * float64(len(lines)) / 2
	middle := w.Center.Plus(reach(r, w)+d.TextHeight/2+math.Abs(out.X)*halfWidth+math.Abs(out.Y)*halfHeight, out)
	for n, line := range lines {
		d.label(middle.Plus(halfHeight-d.TextHeight-float64(n)*lineHeight, upward), line)
	}
}

// dimension gives the centre distance, or else the distance between the outermost shafts.
func (d *Drawing) dimension(r *model.Result) {
	left, right := r.Wheels[0].Center, r.Wheels[0].Center
	ends := r.Clamps()
	for _, wheel := range r.Wheels {
		if wheel.Teeth > 0 || !r.Center.Known {
			ends = append(ends, wheel.Center)
		}
	}
	for _, end := range ends {
		if end.X < left.X {
			left = end
		} else if end.X > right.X {
			right = end
		}
	}
	h := d.TextHeight
	y := d.Low.Y - 2*h
	d.line(dimensions, model.Point{X: left.X, Y: y}, model.Point{X: right.X, Y: y})
	for i, end := range []model.Point{left, right} {
		tip, inward := model.Point{X: end.X, Y: y}, 0.8*h*float64(1-2*i)
		d.line(dimensions, end, tip.Plus(-h/2, upward))
		d.line(dimensions, tip, tip.Plus(inward, across).Plus(h/5, upward))
		d.line(dimensions, tip, tip.Plus(inward, across).Plus(-h/5, upward))
	}
	d.label(model.Point{X: (left.X + right.X) / 2, Y: y + 0.4*h}, d.printer.Say(units.Length.Of(right.X-left.X).Finer(1)))
}

// withCaption names the design, its belt, its verdict and the unit, for a drawing that travels alone.
func (d *Drawing) withCaption(r *model.Result) *Drawing {
	middle := (d.Low.X + d.High.X) / 2
	d.Low.Y -= d.TextHeight / 2
	unit := text.New("Drawn 1:1 in millimetres. The belt has its nominal thickness.")
	if r.Design.Units == units.Imperial {
		unit = text.New("Drawn 1:1 in millimetres, labelled in inches. The belt has its nominal thickness.")
	}
	for _, caption := range []text.Text{wording.OfDesign(r.Design.Name), wording.Headline(r), wording.Assumptions(r), unit} {
		for _, line := range plaintext.Wrap(plaintext.Line(d.printer.Say(caption)), 80) {
			if line != "" {
				d.label(model.Point{X: middle, Y: d.Low.Y - 1.2*d.TextHeight}, line)
			}
		}
	}
	return d
}
