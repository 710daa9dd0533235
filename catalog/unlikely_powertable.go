package catalog

import (
	"math"
	"slices"
	"strconv"

	"pitchline/assets/language"
)

var (
	// N at the start speed and in full mesh, for each mm of width and mm of pitch.
	likelyTableForce = likely{0.4, 25}
	// As a multiple of the ratio of the widths.
	likelyWidthFactor  = likely{0.6, 1.6}
	likelyLengthFactor = likely{0.5, 1.6}
)

func (d *doubter) powerTable() {
	table, pitch := d.belt.PowerTable, d.belt.Pitch
	key := "power_table.rows"
	if d.file.PowerTable.Cells != "" {
		key = "power_table.cells"
	}
	d.tableForce("power_table.unit", table)
	d.slippedPowers(key, d.file.PowerTable.grid())
	for i, wider := range d.belt.Tables()[1:] {
		key := "power_table.wider." + strconv.Itoa(i)
		g, _ := readCells(d.file.PowerTable.Wider[i].Cells)
		d.tableForce(key+".width", wider)
		d.slippedPowers(key+".cells", g)
	}

	factorAt := func(bound float64) doubt {
		return doubt{"a factor of {figure} at {bound} mm is unlikely, as such belts have {least} to {most}; {hint}", language.Terms{"bound": trimmed(bound)}}
	}
	for _, factor := range table.WidthFactors {
		d.expect("power_table.width_factors", factor.Value, likelyWidthFactor.times(factor.Bound/table.Width), factorAt(factor.Bound),
			"check it and the table's width")
	}
	for _, factor := range table.LengthFactors {
		d.expect("power_table.length_factors", factor.Value, likelyLengthFactor, factorAt(factor.Bound), "check it")
		if len(table.LengthFactors) > 1 {
			d.expect("power_table.length_factors", factor.Bound, likelyLength.times(pitch), measuredIn("mm"), inMillimetres)
		}
	}
	for _, cord := range d.belt.Cords {
		for _, width := range cord.Widths {
			if !slices.ContainsFunc(d.belt.TableFor(width.MM).WidthFactors, func(f Factor) bool { return math.Abs(f.Bound-width.MM) <= widthSnap }) {
				d.add("power_table.width_factors", "has no factor for {width} mm, so the next narrower width's is used", language.Terms{
					"width": trimmed(width.MM),
				})
			}
		}
	}
}

func (d *doubter) tableForce(key string, table *PowerTable) {
	row, pitch := table.Rows[slices.IndexFunc(table.Rows, func(r PowerRow) bool { return r.RPM >= startRPM })], d.belt.Pitch
	force := row.Power[0] * 6e7 / (float64(table.Teeth[0]) * pitch * row.RPM) // F = 1000·P/v, in N
	perWidth := doubt{phrase: "{figure} N of tooth force for each mm of width is unlikely, as such belts have {least} to {most}; {hint}"}
	var hint language.Phrase = "are the powers in W or in kW, and for this width?"
	if table.Unit == "hp" || table.Unit.IsTorque() {
		hint = "are the cells in this unit, and for this width?"
	}
	d.expect(key, force/table.Width, likelyTableForce.times(pitch), perWidth, hint)
}

// slippedPowers names the first cell that stands too far above a neighbour. Power
// rises no faster than the speed, and at the highest speeds it may fall, but never steeply.
func (d *doubter) slippedPowers(key string, g grid) {
	const (
		scatter                 = 1.2 // beyond rounding; ours
		says    language.Phrase = "{power} at {rpm} rpm and {teeth} teeth is out of line with the {other} next to it; check both figures"
	)
	rows, teeth := g.rows, g.teeth
	isTorque, steepest := d.file.PowerTable.Unit.IsTorque(), 2.0
	if isTorque {
		steepest = 3 // these tables run on to speeds at which the least pulleys fall away
	}
	rise := func(i int) float64 {
		if isTorque {
			return 1
		}
		return rows[i][0] / rows[i-1][0]
	}
	for column := 1; column <= len(teeth); column++ {
		step := printedStep(rows, column)
		for i, row := range rows {
			var neighbour float64
			exceeds := func(other, times float64) bool { return other > 0 && row[column] > (other+step)*times*scatter }
			switch {
			case row[0] < startRPM: // never read
			case i > 0 && exceeds(rows[i-1][column], rise(i)):
				neighbour = rows[i-1][column]
			case column < len(teeth) && exceeds(row[column+1], 1.5):
				neighbour = row[column+1]
			case column > 1 && exceeds(row[column-1], math.Pow(float64(teeth[column-1])/float64(teeth[column-2]), steepest)):
				neighbour = row[column-1]
			}
			if neighbour > 0 {
				d.addAtRow(key, i, says, language.Terms{
					"power": asWritten(row[column]), "rpm": asWritten(row[0]), "teeth": asWritten(float64(teeth[column-1])),
					"other": asWritten(neighbour),
				})
				return
			}
		}
	}
}
