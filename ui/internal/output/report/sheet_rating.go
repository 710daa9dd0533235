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

func (p *Page) powerTables(tables []*catalog.PowerTable) {
	for _, table := range tables {
		p.powerTable(table)
	}
	first := tables[0]
	if first.Unit.IsTorque() {
		p.heading(text.New("Factors, by which that torque is multiplied"))
	} else {
		p.heading(text.New("Factors, by which that power is multiplied"))
	}
	if len(tables) == 1 {
		p.factors("Width from, mm", first.WidthFactors)
		p.Lines = append(p.Lines, "")
	}
	p.factors("Teeth in mesh from", first.MeshFactors)
	p.Lines = append(p.Lines, "")
	p.lengthFactors(first.LengthFactors)
}

func (p *Page) powerTable(table *catalog.PowerTable) {
	var title text.Phrase = "Power in {unit} at {width} mm wide, by speed and the small pulley's teeth"
	if table.Unit.IsTorque() {
		title = "Torque in {unit} at {width} mm wide, by speed and the small pulley's teeth"
	}
	p.heading(text.New(title, text.Terms{"unit": text.Verbatim(table.Unit), "width": figure(table.Width)}))
	rows := [][]text.Text{append([]text.Text{text.New("rpm / teeth")}, figures(table.Teeth)...)}
	decimals, hasShading := powerDecimals(table), false
	for _, row := range table.Rows {
		cells := []text.Text{figure(row.RPM)}
		for i, printed := range asPrinted(table, row) {
			var cell text.Text = text.Number(strconv.FormatFloat(printed, 'f', decimals, 64))
			switch {
			case printed == 0:
				cell = text.Number("-")
			case row.Shaded != nil && row.Shaded[i]:
				cell, hasShading = text.Join("", cell, text.Verbatim("*")), true
			}
			cells = append(cells, cell)
		}
		rows = append(rows, cells)
	}
	p.Table(rows)
	if hasShading {
		p.paragraph(text.New("* The maker expects a reduced life."))
	}
}

// asPrinted gives a row's cells in the table's own unit.
func asPrinted(table *catalog.PowerTable, row catalog.PowerRow) []float64 {
	cells := make([]float64, len(row.Power))
	for i, power := range row.Power {
		cells[i] = power / table.Unit.InKW(row.RPM)
	}
	return cells
}

// powerDecimals is the most decimals of any cell, so that all can be shown alike.
func powerDecimals(table *catalog.PowerTable) (most int) {
	for _, row := range table.Rows {
		for _, cell := range asPrinted(table, row) {
			_, fraction, _ := strings.Cut(inFull(cell), ".")
			most = max(most, len(fraction))
		}
	}
	return most
}

func (p *Page) tensionRule(rule catalog.TensionRule) {
	if rule.Share == 0 {
		return
	}
	p.heading(text.New("The maker's pretension, for each span"))
	var usual text.Phrase = "{share} × the working force + the centrifugal force, and at least the least tension."
	if rule.WithFactor {
		usual = "{share} × the working force × the service factor + the centrifugal force, and at least the least tension."
	}
	p.paragraph(text.New(usual, figure(rule.Share)))
	if rule.LowFactorShare > 0 {
		p.paragraph(text.New("With a service factor under 1.3, the share is {share}.", figure(rule.LowFactorShare)))
	}
	if rule.NewBelt > 1 {
		p.paragraph(text.New("A new belt takes {factor} times that.", figure(rule.NewBelt)))
	}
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
