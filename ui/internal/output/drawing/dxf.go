package drawing

import (
	"fmt"
	"math"
	"strconv"

	"pitchline/assets/language"
	"pitchline/model"
)

// dxf is an R12 file being written: pairs of lines, a group code and its value.
type dxf []byte

func (f dxf) group(code int, value string) dxf { return fmt.Appendf(f, "%3d\r\n%s\r\n", code, value) }
func (f dxf) whole(code, value int) dxf        { return f.group(code, strconv.Itoa(value)) }

func (f dxf) number(code int, value float64) dxf {
	return f.group(code, strconv.FormatFloat(value, 'f', 8, 64))
}

func (f dxf) point(code int, p model.Point) dxf {
	return f.number(code, p.X).number(code+10, p.Y).number(code+20, 0)
}

func (f dxf) section(name string) dxf { return f.group(0, "SECTION").group(2, name) }
func (f dxf) table(name string, entries int) dxf {
	return f.group(0, "TABLE").group(2, name).whole(70, entries)
}
func (f dxf) entity(kind string, layer *Layer) dxf { return f.group(0, kind).group(8, layer.Name) }

// polyline is closed. A vertex's bulge is the tangent of a quarter of the arc that starts there.
func (f dxf) polyline(layer *Layer, run outline) dxf {
	const verticesFollow, closed = 1, 1
	f = f.entity("POLYLINE", layer).whole(66, verticesFollow).point(10, model.Point{}).whole(70, closed)
	for _, s := range run {
		f = f.entity("VERTEX", layer).point(10, s.From).number(42, math.Tan(s.Sweep/4))
	}
	return f.entity("SEQEND", layer)
}

// DXF draws a drive as AutoCAD R12, in mm at 1:1, with true arcs.
func DXF(r *model.Result, lang *language.Language) []byte {
	const millimetres, centred = 4, 1
	d := Of(r, lang).withCaption(r)
	f := dxf{}.section("HEADER").group(9, "$ACADVER").group(1, "AC1009").group(9, "$INSUNITS").whole(70, millimetres).
		group(9, "$EXTMIN").point(10, d.Low).group(9, "$EXTMAX").point(10, d.High).group(0, "ENDSEC")
	f = f.section("TABLES").table("LTYPE", 1).
		group(0, "LTYPE").group(2, "CONTINUOUS").whole(70, 0).group(3, "Solid line").whole(72, 65).whole(73, 0).number(40, 0).
		group(0, "ENDTAB").table("LAYER", len(layers))
	for _, layer := range layers {
		f = f.group(0, "LAYER").group(2, layer.Name).whole(70, 0).whole(62, layer.dxfColour).group(6, "CONTINUOUS")
	}
	f = f.group(0, "ENDTAB").group(0, "ENDSEC").section("ENTITIES")
	for _, s := range d.Strokes {
		switch from, to := s.Angles(); {
		case s.Layer == belt: // written whole, below
		case s.Radius == 0:
			f = f.entity("LINE", s.Layer).point(10, s.From).point(11, s.To)
		case s.isCircle():
			f = f.entity("CIRCLE", s.Layer).point(10, s.Center).number(40, s.Radius)
		default:
			f = f.entity("ARC", s.Layer).point(10, s.Center).number(40, s.Radius).number(50, from).number(51, math.Mod(to, 360))
		}
	}
	for _, run := range d.outlines {
		f = f.polyline(belt, run)
	}
	for _, label := range d.Labels {
		const capitalHeight = 0.7
		f = f.entity("TEXT", lettering).point(10, label.At).number(40, capitalHeight*d.TextHeight).
			group(1, dxfText(label.Text)).whole(72, centred).point(11, label.At)
	}
	return f.group(0, "ENDSEC").group(0, "EOF")
}

// dxfText spells out what is not ASCII, and the three signs that start a control sequence.
func dxfText(text string) string {
	const longest = 255 - len(`\U+0000`)
	var out []byte
	for _, char := range text {
		switch {
		case len(out) > longest:
		case char == 'Ø': // more readers know this code than the Unicode escape
			out = append(out, "%%c"...)
		case char > 0xFFFF:
			out = append(out, '?')
		case char > '~', char == '%', char == '\\', char == '^':
			out = fmt.Appendf(out, `\U+%04X`, char)
		default:
			out = append(out, byte(char))
		}
	}
	return string(out)
}
