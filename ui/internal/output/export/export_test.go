package export

import (
	"bytes"
	"encoding/xml"
	"math"
	"strconv"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/wording"
)

const oddName = "<b>Müller & =1+1\n0\nEOF %%d \x1b[2J 日本 😀"

// eachExample renders every example, once as it is and once overloaded on the narrowest belt.
func eachExample(t *testing.T, name string, check func(r *model.Result, content []byte)) {
	format, _ := Named(name)
	for _, d := range store.Examples(catalog.Builtin()) {
		d.Name, d.Customer, d.Notes = oddName, oddName, oddName
		for _, factor := range []model.Number{d.ServiceFactor, model.Known(50)} {
			d.ServiceFactor = factor
			r, err := model.Evaluate(catalog.Builtin(), d)
			if err != nil {
				t.Fatal(err)
			}
			content, err := format.Render(r, nil)
			if err != nil || format.Ending() != ".pdf" && bytes.IndexByte(content, 0x1b) >= 0 {
				t.Fatalf("%s: %v, or an escape code got through", d.Belt, err)
			}
			check(r, content)
		}
	}
}

func TestThePDFHasAtMostTwoPagesAndOneForTheMotor(t *testing.T) {
	eachExample(t, "pdf", func(r *model.Result, pdf []byte) {
		if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages < 1 || pages > 2+min(len(wording.FigureRows(r, model.TopicServo)), 1) || !bytes.HasPrefix(pdf, []byte("%PDF-")) {
			t.Errorf("%s: %d pages", r.Belt.ID, pages)
		}
	})
}

func TestANameStaysTextInSVGAndPlainText(t *testing.T) {
	const safe = "<b>Müller & =1+1 0 EOF %%d ?[2J 日本 😀"
	eachExample(t, "svg", func(_ *model.Result, svg []byte) {
		var parsed struct {
			Title string `xml:"title"`
		}
		if err := xml.Unmarshal(svg, &parsed); err != nil || parsed.Title != safe {
			t.Errorf("%q, %v", parsed.Title, err)
		}
	})
	eachExample(t, "txt", func(_ *model.Result, text []byte) {
		if !bytes.Contains(text, []byte(safe)) {
			t.Errorf("%s", text)
		}
	})
}

func TestThePitchLineInTheDXFAddsUpToThePath(t *testing.T) {
	eachExample(t, "dxf", func(r *model.Result, dxf []byte) {
		length, entities := 0.0, strings.Split(string(dxf), "\r\n  0\r\n")
		for _, entity := range entities {
			lines := strings.Split(entity, "\r\n")
			if len(lines) < 3 || lines[2] != "PITCH_LINE" || lines[0] == "LAYER" {
				continue
			}
			at := map[string]float64{}
			for i := 3; i+1 < len(lines); i += 2 {
				at[strings.TrimSpace(lines[i])], _ = strconv.ParseFloat(lines[i+1], 64)
			}
			if lines[0] == "ARC" {
				length += at["40"] * math.Mod(at["51"]-at["50"]+360, 360) * math.Pi / 180
			} else {
				length += math.Hypot(at["11"]-at["10"], at["21"]-at["20"])
			}
		}
		if math.Abs(length-r.PathLength.Value) > 1e-4 || strings.Count(string(dxf), "\nEOF") != 1 || strings.Contains(string(dxf), "%%d") {
			t.Errorf("%s: %g mm, want %g", r.Belt.ID, length, r.PathLength.Value)
		}
	})
}
