package export

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/storage/stand"
)

func TestEveryExamplesCardIsOnePage(t *testing.T) {
	eachExample(t, cardName, func(r *model.Result, pdf []byte) {
		if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages != 1 {
			t.Errorf("%s: %d pages", r.Belt.ID, pages)
		}
	})
}

func TestTheWordiestCardLeavesRoomForItsDrawing(t *testing.T) {
	const wheels = 12
	settings := []model.Setting{{Key: "kind", Value: "layout"}, {Key: "belt", Value: "elaflex-at10"}, {Key: "tension", Value: "90kN"}}
	for i := range wheels {
		y, x := math.Sincos(2 * math.Pi * float64(i) / wheels)
		for key, value := range map[string]float64{"x": 700 * x, "y": 700 * y, "teeth": 10} {
			settings = append(settings, model.Setting{Key: model.Key(fmt.Sprintf("wheel.%d.%s", i+1, key)), Value: fmt.Sprintf("%.0f", value)})
		}
	}
	var d model.Design
	if err := d.Apply(settings); err != nil {
		t.Fatal(err)
	}
	d.Name, d.Notes = strings.Repeat("W", 100), strings.Repeat("A long note.\n", 150)
	for system, height := range map[units.System]float64{units.Metric: 297, units.Imperial: 279.4} {
		d.Units = system
		r, err := model.Evaluate(catalog.Builtin(), d)
		if err != nil {
			t.Fatal(err)
		}
		p, err := typesetCard(r, nil, &stand.Stand{Name: "Example Drives", Email: "sales@example.com"})
		if err != nil {
			t.Fatal(err)
		}
		// The type shrinks until the drawing has its room, so legible type means that it has.
		if _, got := p.GetPageSize(); p.PageCount() != 1 || p.size < 8 || p.y > got-5 || math.Abs(got-height) > 0.1 {
			t.Errorf("%d pages of %g mm in %g points, filled to %g mm", p.PageCount(), got, p.size, p.y)
		}
	}
}
