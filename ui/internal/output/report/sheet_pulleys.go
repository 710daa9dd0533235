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

// Pulleys lists stock pulleys, with a table for each maker, profile and hub, and those made to order apart.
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
	type table struct {
		title            string
		isTaper, toOrder bool
	}
	var tables []table
	rows := map[table][][]text.Text{}
	for _, pulley := range pulleys {
		title := pulley.Profile
		if pulley.Maker != "" {
			title = pulley.Maker + " " + title
		}
		key := table{title, pulley.Bush != nil, pulley.ToOrder}
		var least text.Text = text.New("Pilot")
		if key.isTaper {
			least = text.New("Bush")
		}
		if rows[key] == nil {
			tables = append(tables, key)
			rows[key] = [][]text.Text{{text.New("Designation"), text.New("Teeth"), text.New("Belt"), text.New("Outside"), text.New("Flange"),
				text.New("Width"), text.New("Hub"), least, text.New("Max bore")}}
		}
		var name text.Text = text.Verbatim(pulley.Designation)
		if pulley.Own {
			name = text.New("{name} (own)", name)
		}
		if least = size(pulley.PilotBore); key.isTaper {
			least = text.Verbatim(pulley.Bush.Size)
		}
		rows[key] = append(rows[key], []text.Text{name, text.Count(pulley.Teeth), size(pulley.BeltWidth), size(pulley.OutsideDiameter),
			size(pulley.FlangeDiameter), size(pulley.OverallWidth), size(pulley.HubDiameter), least, size(pulley.MaxBore)})
	}
	for _, t := range tables {
		var title text.Text = text.Verbatim(t.title)
		if t.isTaper {
			title = text.New("{range} for taper bushes", title)
		}
		if t.toOrder {
			p.heading(text.New("{range}: pulleys made to order, in mm", title))
		} else {
			p.heading(text.New("{range}: stock pulleys, in mm", title))
		}
		p.Table(rows[t])
	}
}

// PulleysJSON has null for a size that a pulley lacks, or that its list does not give.
func PulleysJSON(pulleys []catalog.StockPulley) []byte {
	return list(pulleys, func(p catalog.StockPulley) []byte {
		bush := []byte("null")
		if p.Bush != nil {
			bush = bushJSON(p.Bush)
		}
		return object{}.text("maker", p.Maker).text("designation", p.Designation).text("profile", p.Profile).count("teeth", p.Teeth).
			number("belt_width_mm", given(p.BeltWidth)).text("material", p.Material).number("outside_diameter_mm", given(p.OutsideDiameter)).
			number("flange_diameter_mm", given(p.FlangeDiameter)).number("overall_width_mm", given(p.OverallWidth)).
			number("hub_diameter_mm", given(p.HubDiameter)).number("pilot_bore_mm", given(p.PilotBore)).number("max_bore_mm", given(p.MaxBore)).
			number("mass_kg", given(p.Mass)).raw("own", strconv.AppendBool(nil, p.Own)).
			raw("stock", strconv.AppendBool(nil, !p.ToOrder)).raw("prototype", strconv.AppendBool(nil, p.IsPrototype)).raw("bush", bush).end()
	})
}

func bushJSON(b *catalog.Bush) []byte {
	return object{}.text("size", b.Size).number("length_mm", given(b.Length)).number("large_diameter_mm", given(b.LargeDiameter)).
		number("torque_nm", given(b.Torque)).end()
}

func given(size float64) model.Number { return model.Number{Value: size, Known: size > 0} }
