package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"pitchline/catalog"
)

const notPublished = "not published"

// figure prints a sheet's number in full.
func figure(value float64) string {
	return strconv.FormatFloat(math.Round(value*1e6)/1e6, 'f', -1, 64)
}

func stated(value float64, format string) string {
	if value == 0 {
		return notPublished
	}
	return fmt.Sprintf(format, figure(value))
}

// Catalog lists belts, one a line.
func (p *Page) Catalog(belts []*catalog.Belt) {
	rows := [][]string{{"Id", "Maker", "Belt", "Pitch", "Widths mm", "Made"}}
	for _, b := range belts {
		widths := b.Cords[0].Widths
		rows = append(rows, []string{b.ID, b.Maker, BeltName(b), figure(b.Pitch), figure(widths[0].MM) + "-" + figure(widths[len(widths)-1].MM), string(b.Construction)})
	}
	p.Lines = append(p.Lines, p.Charset.Table(rows)...)
}

// Sheet writes everything that a belt's data sheet holds, in the maker's units.
func (p *Page) Sheet(b *catalog.Belt) {
	p.heading(b.Maker + ", " + BeltName(b) + " (" + b.ID + ")")
	if b.About != "" {
		p.item("", b.About)
	}
	p.pairs(sheetFacts(b))
	for _, cord := range b.Cords {
		p.cord(b, cord)
	}
	p.heading("Rating for each tooth in mesh")
	var rows [][]string
	for _, row := range b.Rating.Rows {
		rows = append(rows, figures(b.Rating.Cells(row)))
	}
	p.columns(b.Rating.Columns(), rows)
	p.lengths(b)
	if len(b.Pulleys) > 0 {
		p.heading("Pulleys: outside and pitch diameter in mm")
		rows = nil
		for _, pulley := range b.Pulleys {
			rows = append(rows, figures([]float64{float64(pulley.Teeth), pulley.Outside, pulley.Pitch}))
		}
		p.columns([]string{"z", "da", "dw"}, rows)
	}
	if len(b.OnRequest) > 0 {
		p.heading("On request")
	}
	for _, item := range b.OnRequest {
		p.item("- ", item)
	}
	if len(b.Notes) > 0 {
		p.heading("Notes")
	}
	for _, note := range b.Notes {
		p.item("- ", note.Text)
	}
}

func figures[T int | float64](values []T) []string {
	cells := make([]string, len(values))
	for i, value := range values {
		cells[i] = figure(float64(value))
	}
	return cells
}

func sheetFacts(b *catalog.Belt) [][]string {
	limits, tolerances := b.Limits, b.Tolerances
	temperature := notPublished
	if len(limits.Temperature) == 2 {
		temperature = figure(limits.Temperature[0]) + " to " + figure(limits.Temperature[1]) + " °C"
	}
	if limits.MaxTemperature > 0 {
		temperature = "up to " + figure(limits.MaxTemperature) + " °C; the lowest is " + notPublished
	}
	if limits.Compound != "" {
		temperature += "; to " + figure(limits.CompoundTemperature) + " °C in " + limits.Compound
	}
	construction, width := string(b.Construction), stated(tolerances.Width, "±%s mm")
	if b.DoubleSided {
		construction += ", teeth on both faces"
	}
	if tolerances.WidthUpTo > 0 {
		width += ", up to " + figure(tolerances.WidthUpTo) + " mm wide"
	}
	return [][]string{
		{"Source", cmp.Or(b.Source, "not given")},
		{"Pitch", figure(b.Pitch) + " mm"},
		{"Construction", construction},
		{"Teeth in mesh", "at most " + strconv.Itoa(b.MaxTeethInMesh) + " are rated"},
		{"Speed limit", cmp.Or(strings.TrimPrefix(stated(limits.RPM, "%s rpm"), notPublished), "the table ends at "+figure(b.MaxRPM())+" rpm")},
		{"Belt speed limit", stated(limits.BeltSpeed, "%s m/s")},
		{"Power limit", stated(limits.Power, "%s kW")},
		{"Temperature", temperature},
		{"Width tolerance", width},
		{"Thickness tolerance", stated(tolerances.Thickness, "±%s mm")},
		{"Section", fmt.Sprintf("u %s, h %s, H %s mm (nominal, not from the sheet)", figure(b.Section.PitchOffset), figure(b.Section.ToothHeight), figure(b.Section.Thickness))},
	}
}

func (p *Page) cord(b *catalog.Belt, cord catalog.CordData) {
	p.heading("With " + cord.Cord.String() + " cords")
	p.pairs([][]string{
		{"Least teeth", fmt.Sprintf("%d; with reverse bending %d", cord.MinTeeth, cord.MinTeethReverse)},
		{"Least idler", figure(cord.MinIdlerInside) + " mm inside; " + figure(cord.MinIdlerBack) + " mm on the back"},
	})
	weight := "Weight kg/m"
	if cord.Cord != catalog.Steel && !b.Own {
		weight = "Weight (steel)"
	}
	var rows [][]string
	var lacking []string
	add := func(title string, cell func(catalog.Width) float64) {
		if cell(cord.Widths[0]) == 0 {
			lacking = append(lacking, title)
			return
		}
		row := []string{title}
		for _, width := range cord.Widths {
			row = append(row, figure(cell(width)))
		}
		rows = append(rows, row)
	}
	add("Width mm", func(w catalog.Width) float64 { return w.MM })
	if b.InchSizes {
		add("Width inch", func(w catalog.Width) float64 { return w.MM / 25.4 })
	}
	add("Allowable N", func(w catalog.Width) float64 { return w.Allowable })
	add("Breaking N", func(w catalog.Width) float64 { return w.Breaking })
	add("Spring rate N", func(w catalog.Width) float64 { return w.SpringRate })
	add(weight, func(w catalog.Width) float64 { return w.Weight })
	p.Table(rows)
	if lacking != nil {
		p.item("", strings.Join(lacking, ", ")+": "+notPublished)
	}
}

func (p *Page) lengths(b *catalog.Belt) {
	lengths, tolerances := b.Lengths, b.Tolerances
	p.heading("Lengths")
	switch {
	case len(lengths.Stock) > 0:
		titles := []string{"teeth", "mm", "inch"}
		var rows [][]string
		for _, stock := range lengths.Stock {
			cells := []float64{float64(stock.Teeth), cmp.Or(stock.MM, float64(stock.Teeth)*b.Pitch), stock.Inch}
			rows = append(rows, figures(slices.DeleteFunc(cells, func(v float64) bool { return v == 0 })))
		}
		p.columns(titles[:len(rows[0])], rows)
	case b.Construction == catalog.OpenEnd:
		p.item("", "Cut from the roll.")
	default:
		p.item("", fmt.Sprintf("Tooth by tooth. Shortest: %s. Longest: %s.",
			stated(float64(lengths.MinTeeth)*b.Pitch, "%s mm"), stated(float64(lengths.MaxTeeth)*b.Pitch, "%s mm")))
	}
	if len(lengths.Vacuum) > 0 {
		p.item("", "As a vacuum belt: "+strings.Join(figures(lengths.Vacuum), ", ")+" teeth.")
	}
	if len(tolerances.Length) == 0 {
		p.item("", "Tolerance: "+stated(tolerances.LengthPerMetre, "±%s mm/m")+".")
		return
	}
	if tolerances.LengthAsCenter {
		p.heading("Length tolerance in mm, on the centre distance")
	} else {
		p.heading("Length tolerance in mm")
	}
	var rows [][]string
	for _, row := range tolerances.Length {
		rows = append(rows, figures(row))
	}
	p.columns([]string{"up to", "±"}, rows)
}
