package report

import (
	"math"
	"strconv"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

const notPublished text.Phrase = "not published"

// figure is a sheet's number in full.
func figure(value float64) text.Text { return text.Number(inFull(value)) }

func inFull(value float64) string { return strconv.FormatFloat(math.Round(value*1e6)/1e6, 'f', -1, 64) }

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
func stated(value float64, unit text.Text) text.Text {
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

// Sheet writes everything that a belt's data sheet holds, in the maker's units, and the teeth of its stock pulleys.
func (p *Page) Sheet(b *catalog.Belt, stock []catalog.StockPulley) {
	p.heading(text.Join(" ", text.Join(", ", text.Verbatim(b.Maker), wording.BeltName(b)), text.Verbatim("("+b.ID+")")))
	if b.About != "" {
		p.paragraph(wording.FromSheet(b, b.About))
	}
	p.pairs(sheetFacts(b))
	for _, cord := range b.Cords {
		p.cord(b, cord)
	}
	if b.PowerTable != nil {
		p.powerTables(b.Tables())
		p.tensionRule(b.Tension)
	} else {
		p.toothRating(b.Rating)
	}
	p.lengths(b)
	p.lengthTolerance(b.Tolerances)
	p.stockTeeth(stock)
	if len(b.Pulleys) > 0 {
		p.heading(text.New("Pulleys: outside and pitch diameter in mm"))
		var rows [][]text.Text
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
	p.heading(text.New("How far checked"))
	p.paragraph(wording.Checked(b))
	p.origins(b, catalog.AllFigures()...)
}

func sheetFacts(b *catalog.Belt) [][]text.Text {
	limits, tolerances := b.Limits, b.Tolerances
	source, speed := wording.FromSheet(b, b.Source), stated(limits.RPM, text.Unit(units.RPM))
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
		width = text.New("{tolerance}, up to {width} mm wide", text.Terms{"tolerance": width, "width": figure(tolerances.WidthUpTo)})
	}
	mesh := text.New("at most {teeth} are rated", text.Count(b.MaxTeethInMesh))
	if b.PowerTable != nil {
		mesh = text.New("the full rating from {teeth}", text.Count(b.MaxTeethInMesh))
	}
	facts := [][]text.Text{{text.New("Source"), source}}
	if b.Variant != "" {
		facts = append(facts, []text.Text{
			text.New("Variant"), text.New("{variant}, for {profile} pulleys", text.Terms{
				"variant": text.Verbatim(b.Variant), "profile": text.Verbatim(b.Profile),
			}),
		})
	}
	if !b.DoubleSided && b.PulleyProfile() != b.Profile {
		facts = append(facts, []text.Text{text.New("Pulleys"), text.Verbatim(b.PulleyProfile())})
	}
	if limits.ServiceFactor > 0 || limits.IdlerServiceFactor > 0 {
		facts = append(facts, []text.Text{text.New("Service factor"), text.New("at least {least}, and {with_idler} with an idler", text.Terms{
			"least": figure(max(limits.ServiceFactor, 1)), "with_idler": figure(max(limits.ServiceFactor, limits.IdlerServiceFactor)),
		})})
	}
	return append(facts, [][]text.Text{
		{text.New("Pitch"), stated(b.Pitch, text.Verbatim("mm"))},
		{text.New("Construction"), construction},
		{text.New("Teeth in mesh"), mesh},
		{text.New("Speed limit"), speed},
		{text.New("Belt speed limit"), stated(limits.BeltSpeed, text.Verbatim("m/s"))},
		{text.New("Power limit"), stated(limits.Power, text.Verbatim("kW"))},
		{text.New("Temperature"), temperatures(limits)},
		{text.New("Width tolerance"), width},
		{text.New("Thickness tolerance"), tolerance(tolerances.Thickness, "mm")},
		{text.New("Section"), text.New("u {offset}, h {tooth}, H {thickness} mm (ours unless published)", text.Terms{
			"offset": figure(b.Section.PitchOffset), "tooth": figure(b.Section.ToothHeight), "thickness": figure(b.Section.Thickness),
		})},
	}...)
}

func temperatures(limits catalog.Limits) text.Text {
	var usual text.Text = notPublished
	switch {
	case limits.MaxTemperature > 0:
		usual = text.New("up to {highest} °C; the lowest is not published", figure(limits.MaxTemperature))
	case len(limits.Temperature) == 2:
		usual = text.New("{lowest} to {highest} °C", text.Terms{"lowest": figure(limits.Temperature[0]), "highest": figure(limits.Temperature[1])})
	}
	if limits.Compound == "" {
		return usual
	}
	return text.New("{range}; to {highest} °C in {compound}", text.Terms{
		"range": usual, "highest": figure(limits.CompoundTemperature), "compound": text.Verbatim(limits.Compound),
	})
}

func (p *Page) cord(b *catalog.Belt, cord catalog.CordData) {
	if cord.Cord == catalog.Standard {
		p.heading(text.New("Minimums and widths"))
	} else {
		p.heading(text.New("With {cord} cords", wording.Cord(cord.Cord)))
	}
	minimums := [][]text.Text{
		{text.New("Least teeth"), text.New("{teeth}; with reverse bending {reverse}", text.Terms{
			"teeth": text.Count(cord.MinTeeth), "reverse": text.Count(cord.MinTeethReverse),
		})},
		{text.New("Least idler"), text.New("{inside} mm inside; {back} mm on the back", text.Terms{
			"inside": figure(cord.MinIdlerInside), "back": figure(cord.MinIdlerBack),
		})},
	}
	if cord.MinIdlerTeeth > 0 {
		minimums = append(minimums, []text.Text{text.New("Least teeth of an idler"), text.Count(cord.MinIdlerTeeth)})
	}
	p.pairs(minimums)
	p.origins(b, catalog.FiguresMinimums)
	var weight text.Phrase = "Weight kg/m"
	if cord.Cord != catalog.Steel && cord.Cord != catalog.Standard && !b.Own {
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
	hasCordLoad := cord.Widths[0].Allowable > 0
	if hasCordLoad {
		add("Allowable N", func(w catalog.Width) float64 { return w.Allowable })
	}
	if cord.Widths[0].WorkingTension > 0 {
		add("Working tension N", func(w catalog.Width) float64 { return w.WorkingTension })
	}
	if cord.Widths[0].LeastTension > 0 {
		add("Least tension N", func(w catalog.Width) float64 { return math.Round(w.LeastTension*10) / 10 })
	}
	add("Breaking N", func(w catalog.Width) float64 { return w.Breaking })
	add("Spring rate N", func(w catalog.Width) float64 { return w.SpringRate })
	add(weight, func(w catalog.Width) float64 { return w.Weight })
	p.Table(rows)
	p.origins(b, catalog.FiguresLoads, catalog.FiguresSpringRate, catalog.FiguresWeight)
	if cord.Widths[0].WorkingTension > 0 {
		p.paragraph(text.New("The working tension limits the pull on an axis or a conveyor. The pretension does not count against it."))
	} else if !hasCordLoad {
		p.paragraph(text.New("Allowable cord load: not published, so it is not checked"))
	}
	if lacking != nil {
		p.paragraph(text.New("{figures}: not published", text.Join(", ", lacking...)))
	}
}
