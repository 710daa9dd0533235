package report

import (
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

func (p *Page) toothRating(rating catalog.Rating) {
	p.heading(text.New("Rating for each tooth in mesh"))
	var rows [][]text.Text
	for _, row := range rating.Rows {
		rows = append(rows, figures(rating.Cells(row)))
	}
	titles := symbols(rating.Columns()...)
	titles[0] = text.Unit(units.RPM)
	p.columns(titles, rows)
}

func (p *Page) powerTable(table *catalog.PowerTable) {
	unit, scale := text.Verbatim("kW"), 1.0
	if table.InWatts {
		unit, scale = "W", 1000
	}
	p.heading(text.New("Power in {unit} at {width} mm wide, by speed and the small pulley's teeth", text.Terms{"unit": unit, "width": figure(table.Width)}))
	rows := [][]text.Text{append([]text.Text{text.New("rpm / teeth")}, figures(table.Teeth)...)}
	decimals := powerDecimals(table, scale)
	for _, row := range table.Rows {
		cells := []text.Text{figure(row.RPM)}
		for _, power := range row.Power {
			cell := text.Number(strconv.FormatFloat(power*scale, 'f', decimals, 64))
			if power == 0 {
				cell = "-"
			}
			cells = append(cells, cell)
		}
		rows = append(rows, cells)
	}
	p.Table(rows)

	p.heading(text.New("Factors, by which that power is multiplied"))
	p.factors("Width from, mm", table.WidthFactors)
	p.Lines = append(p.Lines, "")
	p.factors("Teeth in mesh from", table.MeshFactors)
	p.Lines = append(p.Lines, "")
	p.lengthFactors(table.LengthFactors)
}

// powerDecimals is the most decimals of any power, so that all can be shown alike.
func powerDecimals(table *catalog.PowerTable, scale float64) (most int) {
	for _, row := range table.Rows {
		for _, power := range row.Power {
			_, fraction, _ := strings.Cut(inFull(power*scale), ".")
			most = max(most, len(fraction))
		}
	}
	return most
}

func factorRows(title text.Phrase, factors []catalog.Factor) (bounds, values []text.Text) {
	bounds, values = []text.Text{title}, []text.Text{text.New("Factor")}
	for _, factor := range factors {
		bounds, values = append(bounds, figure(factor.Bound)), append(values, figure(factor.Value))
	}
	return bounds, values
}

func (p *Page) factors(title text.Phrase, factors []catalog.Factor) {
	bounds, values := factorRows(title, factors)
	p.Table([][]text.Text{bounds, values})
}

func (p *Page) lengthFactors(factors []catalog.Factor) {
	if len(factors) == 1 {
		p.paragraph(text.New("Factor at every length: {factor}", figure(factors[0].Value)))
		return
	}
	bounds, values := factorRows("Length up to, mm", factors)
	bounds[len(factors)] = text.New("longer") // the last factor also holds beyond its bound
	p.Table([][]text.Text{bounds, values})
}
