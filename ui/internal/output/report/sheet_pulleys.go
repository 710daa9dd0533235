package report

import (
	"slices"
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
)

// stockTeeth names the tooth counts that are stocked for each width of belt.
func (p *Page) stockTeeth(pulleys []catalog.StockPulley) {
	p.heading(text.New("Stock pulleys"))
	if len(pulleys) == 0 {
		p.paragraph(text.New("None is listed for this profile, so its pulleys are made to order."))
	}
	teeth := map[float64][]int{}
	var widths []float64
	for _, pulley := range pulleys {
		if teeth[pulley.BeltWidth] == nil {
			widths = append(widths, pulley.BeltWidth)
		}
		teeth[pulley.BeltWidth] = append(teeth[pulley.BeltWidth], pulley.Teeth)
	}
	slices.Sort(widths)
	for _, width := range widths {
		p.item("- ", text.New("For belts up to {width} mm: {teeth} teeth", text.Terms{
			"width": figure(width), "teeth": text.Join(", ", figures(slices.Compact(teeth[width]))...),
		}))
	}
}

// Pulleys lists stock pulleys, with a table for each maker and profile.
func (p *Page) Pulleys(pulleys []catalog.StockPulley) {
	if len(pulleys) == 0 {
		p.stockTeeth(nil)
		return
	}
	size := func(mm float64) text.Text {
		if mm == 0 {
			return text.Verbatim("-")
		}
		return figure(mm)
	}
	var titles []string
	rows := map[string][][]text.Text{}
	for _, pulley := range pulleys {
		title := pulley.Profile
		if pulley.Maker != "" {
			title = pulley.Maker + " " + title
		}
		if rows[title] == nil {
			titles = append(titles, title)
			rows[title] = [][]text.Text{{text.New("Designation"), text.New("Teeth"), text.New("Belt"), text.New("Outside"), text.New("Flange"),
				text.New("Width"), text.New("Hub"), text.New("Pilot"), text.New("Max bore")}}
		}
		var name text.Text = text.Verbatim(pulley.Designation)
		if pulley.Own {
			name = text.New("{name} (own)", name)
		}
		rows[title] = append(rows[title], []text.Text{name, text.Count(pulley.Teeth), size(pulley.BeltWidth), size(pulley.OutsideDiameter),
			size(pulley.FlangeDiameter), size(pulley.OverallWidth), size(pulley.HubDiameter), size(pulley.PilotBore), size(pulley.MaxBore)})
	}
	for _, title := range titles {
		p.heading(text.New("{range}: stock pulleys, in mm", text.Verbatim(title)))
		p.Table(rows[title])
	}
}

// PulleysJSON has null for a size that a pulley lacks, or that its list does not give.
func PulleysJSON(pulleys []catalog.StockPulley) []byte {
	given := func(size float64) model.Number { return model.Number{Value: size, Known: size > 0} }
	return list(pulleys, func(p catalog.StockPulley) []byte {
		return object{}.text("maker", p.Maker).text("designation", p.Designation).text("profile", p.Profile).count("teeth", p.Teeth).
			number("belt_width_mm", given(p.BeltWidth)).text("material", p.Material).number("outside_diameter_mm", given(p.OutsideDiameter)).
			number("flange_diameter_mm", given(p.FlangeDiameter)).number("overall_width_mm", given(p.OverallWidth)).
			number("hub_diameter_mm", given(p.HubDiameter)).number("pilot_bore_mm", given(p.PilotBore)).number("max_bore_mm", given(p.MaxBore)).
			number("mass_kg", given(p.Mass)).raw("own", strconv.AppendBool(nil, p.Own)).end()
	})
}
