package drawing

import (
	"cmp"
	"fmt"
	"html"
	"math"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/ui/internal/plaintext"
)

// SVG draws a drive at 1:1, with a group for each layer.
func SVG(r *model.Result, lang *language.Language) []byte {
	d := Of(r, lang).withCaption(r)
	margin := d.TextHeight
	x, y, width, height := d.Low.X-margin, -d.High.Y-margin, d.High.X-d.Low.X+2*margin, d.High.Y-d.Low.Y+2*margin
	out := fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.3[3]fmm" height="%.3[4]fmm" viewBox="%.3[1]f %.3[2]f %.3[3]f %.3[4]f">
<title>%[5]s</title>
<rect x="%.3[1]f" y="%.3[2]f" width="%.3[3]f" height="%.3[4]f" fill="white"/>
`, x, y, width, height, html.EscapeString(plaintext.Line(cmp.Or(r.Design.Name, r.Belt.Name()))))
	for _, layer := range layers[:len(layers)-1] {
		out = fmt.Appendf(out, "<g id=%q fill=\"none\" stroke=%q stroke-width=\"%.3f\">\n", layer.Name, layer.hex(), layer.Weight*d.TextHeight)
		for _, stroke := range d.Strokes {
			if stroke.Layer == layer {
				out = append(out, svgStroke(stroke)...)
			}
		}
		out = append(out, "</g>\n"...)
	}
	out = fmt.Appendf(out, "<g id=%q fill=%q font-family=\"sans-serif\" font-size=\"%.3f\" text-anchor=\"middle\">\n",
		lettering.Name, lettering.hex(), d.TextHeight)
	for _, label := range d.Labels {
		out = fmt.Appendf(out, "<text x=\"%.3f\" y=\"%.3f\">%s</text>\n", label.At.X, -label.At.Y, html.EscapeString(label.Text))
	}
	return append(out, "</g>\n</svg>\n"...)
}

func (l *Layer) hex() string {
	return fmt.Sprintf("#%02x%02x%02x", l.Colour[0], l.Colour[1], l.Colour[2])
}

// svgStroke mirrors y, which points down in SVG.
func svgStroke(s Stroke) string {
	switch {
	case s.Radius == 0:
		return fmt.Sprintf("<line x1=\"%.3f\" y1=\"%.3f\" x2=\"%.3f\" y2=\"%.3f\"/>\n", s.From.X, -s.From.Y, s.To.X, -s.To.Y)
	case s.isCircle():
		return fmt.Sprintf("<circle cx=\"%.3f\" cy=\"%.3f\" r=\"%.3f\"/>\n", s.Center.X, -s.Center.Y, s.Radius)
	}
	flag := map[bool]int{true: 1}
	return fmt.Sprintf("<path d=\"M %.4f %.4f A %.4f %.4f 0 %d %d %.4f %.4f\"/>\n",
		s.From.X, -s.From.Y, s.Radius, s.Radius, flag[math.Abs(s.Sweep) > math.Pi], flag[s.Sweep < 0], s.To.X, -s.To.Y)
}
