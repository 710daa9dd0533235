package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/wording"
)

const notPublished text.Phrase = "not published"

// figure is a sheet's number in full.
func figure(value float64) text.Text {
	return text.Number(strconv.FormatFloat(math.Round(value*1e6)/1e6, 'f', -1, 64))
}

func figures[T int | float64](values []T) []text.Text {
	cells := make([]text.Text, len(values))
	for i, value := range values {
		cells[i] = figure(float64(value))
	}
	return cells
}

func symbols(names ...string) []text.Text {
	cells := make([]text.Text, len(names))
	for i, name := range names {
		cells[i] = text.Verbatim(name)
	}
	return cells
}

// stated is a figure with its unit. A sheet gives 0 for one that the maker does not publish.
func stated(value float64, unit text.Verbatim) text.Text {
	if value == 0 {
		return notPublished
	}
	return text.Join(" ", figure(value), unit)
}

func tolerance(value float64, unit text.Verbatim) text.Text {
	if value == 0 {
		return notPublished
	}
	return text.Join("", text.Verbatim("±"), stated(value, unit))
}

// Catalog lists belts, one a line.
func (p *Page) Catalog(belts []*catalog.Belt) {
	rows := [][]text.Text{wording.Titles("Id", "Maker", "Belt", "Pitch", "Widths mm", "Made")}
	for _, b := range belts {
		widths := b.Cords[0].Widths
		rows = append(rows, []text.Text{text.Verbatim(b.ID), text.Verbatim(b.Maker), wording.BeltName(b), figure(b.Pitch),
			text.Join("-", figure(widths[0].MM), figure(widths[len(widths)-1].MM)), wording.Construction(b.Construction)})
	}
	p.Lines = append(p.Lines, p.Charset.Table(p.words(rows))...)
}

// Sheet writes everything that a belt's data sheet holds, in the maker's units.
func (p *Page) Sheet(b *catalog.Belt) {
	p.heading(text.Join(" ", text.Join(", ", text.Verbatim(b.Maker), wording.BeltName(b)), text.Verbatim("("+b.ID+")")))
	if b.About != "" {
		p.paragraph(wording.FromSheet(b, b.About))
	}
	p.pairs(sheetFacts(b))
	for _, cord := range b.Cords {
		p.cord(b, cord)
	}
	p.heading(text.New("Rating for each tooth in mesh"))
	var rows [][]text.Text
	for _, row := range b.Rating.Rows {
		rows = append(rows, figures(b.Rating.Cells(row)))
	}
	p.columns(symbols(b.Rating.Columns()...), rows)
	p.lengths(b)
	p.lengthTolerance(b.Tolerances)
	if len(b.Pulleys) > 0 {
		p.heading(text.New("Pulleys: outside and pitch diameter in mm"))
		rows = nil
		for _, pulley := range b.Pulleys {
			rows = append(rows, figures([]float64{float64(pulley.Teeth), pulley.Outside, pulley.Pitch}))
		}
		p.columns(symbols("z", "da", "dw"), rows)
	}
	if len(b.OnRequest) > 0 {
		p.heading(text.New("On request"))
	}
	for _, item := range b.OnRequest {
		p.item("- ", wording.FromSheet(b, item))
	}
	if len(b.Notes) > 0 {
		p.heading(text.New("Notes"))
	}
	for _, note := range b.Notes {
		p.item("- ", wording.FromSheet(b, note.Text))
	}
}

func sheetFacts(b *catalog.Belt) [][]text.Text {
	limits, tolerances := b.Limits, b.Tolerances
	source, speed := text.Text(text.Verbatim(b.Source)), stated(limits.RPM, "rpm")
	if b.Source == "" {
		source = text.New("not given")
	}
	if limits.RPM == 0 {
		speed = text.New("the table ends at {speed} rpm", figure(b.MaxRPM()))
	}
	construction, width := wording.Construction(b.Construction), tolerance(tolerances.Width, "mm")
	if b.DoubleSided {
		construction = text.New("{construction}, teeth on both faces", construction)
	}
	if tolerances.WidthUpTo > 0 {
		width = text.New("{tolerance}, up to {width} mm wide", width, figure(tolerances.WidthUpTo))
	}
	return [][]text.Text{
		{text.New("Source"), source},
		{text.New("Pitch"), stated(b.Pitch, "mm")},
		{text.New("Construction"), construction},
		{text.New("Teeth in mesh"), text.New("at most {teeth} are rated", text.Count(b.MaxTeethInMesh))},
		{text.New("Speed limit"), speed},
		{text.New("Belt speed limit"), stated(limits.BeltSpeed, "m/s")},
		{text.New("Power limit"), stated(limits.Power, "kW")},
		{text.New("Temperature"), temperatures(limits)},
		{text.New("Width tolerance"), width},
		{text.New("Thickness tolerance"), tolerance(tolerances.Thickness, "mm")},
		{text.New("Section"), text.New("u {offset}, h {tooth}, H {thickness} mm (nominal, not from the sheet)",
			figure(b.Section.PitchOffset), figure(b.Section.ToothHeight), figure(b.Section.Thickness))},
	}
}

func temperatures(limits catalog.Limits) text.Text {
	var usual text.Text = notPublished
	switch {
	case limits.MaxTemperature > 0:
		usual = text.New("up to {highest} °C; the lowest is not published", figure(limits.MaxTemperature))
	case len(limits.Temperature) == 2:
		usual = text.New("{lowest} to {highest} °C", figure(limits.Temperature[0]), figure(limits.Temperature[1]))
	}
	if limits.Compound == "" {
		return usual
	}
	return text.New("{range}; to {highest} °C in {compound}", usual, figure(limits.CompoundTemperature), text.Verbatim(limits.Compound))
}

func (p *Page) cord(b *catalog.Belt, cord catalog.CordData) {
	p.heading(text.New("With {cord} cords", wording.Cord(cord.Cord)))
	p.pairs([][]text.Text{
		{text.New("Least teeth"), text.New("{teeth}; with reverse bending {reverse}", text.Count(cord.MinTeeth), text.Count(cord.MinTeethReverse))},
		{text.New("Least idler"), text.New("{inside} mm inside; {back} mm on the back", figure(cord.MinIdlerInside), figure(cord.MinIdlerBack))},
	})
	var weight text.Phrase = "Weight kg/m"
	if cord.Cord != catalog.Steel && !b.Own {
		weight = "Weight (steel)"
	}
	var rows [][]text.Text
	var lacking []text.Text
	add := func(title text.Phrase, cell func(catalog.Width) float64) {
		if cell(cord.Widths[0]) == 0 {
			lacking = append(lacking, title)
			return
		}
		row := []text.Text{title}
		for _, width := range cord.Widths {
			row = append(row, figure(cell(width)))
		}
		rows = append(rows, row)
	}
	add("Width mm", func(w catalog.Width) float64 { return w.MM })
	if b.InchSizes {
		add("Width inch", func(w catalog.Width) float64 { return units.Length.Shown(w.MM, units.Imperial) })
	}
	add("Allowable N", func(w catalog.Width) float64 { return w.Allowable })
	add("Breaking N", func(w catalog.Width) float64 { return w.Breaking })
	add("Spring rate N", func(w catalog.Width) float64 { return w.SpringRate })
	add(weight, func(w catalog.Width) float64 { return w.Weight })
	p.Table(rows)
	if lacking != nil {
		p.paragraph(text.New("{figures}: not published", text.Join(", ", lacking...)))
	}
}

func (p *Page) lengths(b *catalog.Belt) {
	lengths := b.Lengths
	p.heading(text.New("Lengths"))
	switch {
	case len(lengths.Stock) > 0:
		titles := []text.Text{text.New("teeth"), text.Verbatim("mm"), text.New("inch")}
		var rows [][]text.Text
		for _, stock := range lengths.Stock {
			cells := []float64{float64(stock.Teeth), cmp.Or(stock.MM, float64(stock.Teeth)*b.Pitch), stock.Inch}
			rows = append(rows, figures(slices.DeleteFunc(cells, func(v float64) bool { return v == 0 })))
		}
		p.columns(titles[:len(rows[0])], rows)
	case b.Construction == catalog.OpenEnd:
		p.paragraph(text.New("Cut from the roll."))
	default:
		p.paragraph(text.New("Tooth by tooth. Shortest: {shortest}. Longest: {longest}.",
			stated(float64(lengths.MinTeeth)*b.Pitch, "mm"), stated(float64(lengths.MaxTeeth)*b.Pitch, "mm")))
	}
	if len(lengths.Vacuum) > 0 {
		p.paragraph(text.New("As a vacuum belt: {teeth} teeth.", text.Join(", ", figures(lengths.Vacuum)...)))
	}
}

func (p *Page) lengthTolerance(tolerances catalog.Tolerances) {
	if len(tolerances.Length) == 0 {
		p.paragraph(text.New("Tolerance: {tolerance}.", tolerance(tolerances.LengthPerMetre, "mm/m")))
		return
	}
	if tolerances.LengthAsCenter {
		p.heading(text.New("Length tolerance in mm, on the centre distance"))
	} else {
		p.heading(text.New("Length tolerance in mm"))
	}
	var rows [][]text.Text
	for _, row := range tolerances.Length {
		rows = append(rows, figures(row))
	}
	p.columns([]text.Text{text.New("up to"), text.Verbatim("±")}, rows)
}
