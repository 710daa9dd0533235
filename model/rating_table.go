package model

import (
	"slices"
	"sort"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// byPowerTable rates a belt by a table of power against speed and pulley teeth. Its strength is
// the force in N of the table's width, with every factor at 1.
type byPowerTable struct{ *catalog.Belt }

// slowestRead is our choice in rpm: slower rows are rounded to a digit or two, and P/v is 0/0 at rest.
const slowestRead = 100

// speedRead is the speed at which the table is read for a pulley.
func (b byPowerTable) speedRead(rpm float64) float64 {
	rows := b.PowerTable.Rows
	return max(rpm, rows[0].RPM, min(slowestRead, rows[len(rows)-1].RPM))
}

// rowsAround gives the same row twice for a speed that is printed.
func (b byPowerTable) rowsAround(rpm float64) (below, above *catalog.PowerRow) {
	rows := b.PowerTable.Rows
	at := min(sort.Search(len(rows), func(i int) bool { return rows[i].RPM >= rpm }), len(rows)-1)
	if rows[at].RPM <= rpm {
		return &rows[at], &rows[at]
	}
	return &rows[at-1], &rows[at]
}

// inRow is a row's power in kW for a pulley. Beyond the last column the power never rises, and it
// goes on falling where it fell (ours). Under the first, which min-teeth refuses, it goes with the teeth.
func (b byPowerTable) inRow(row *catalog.PowerRow, teeth int) float64 {
	columns := b.PowerTable.Teeth
	at, isPrinted := slices.BinarySearch(columns, teeth)
	along := func(i int) float64 {
		return formula.Interpolate(float64(teeth), float64(columns[i-1]), row.Power[i-1], float64(columns[i]), row.Power[i])
	}
	switch last := len(columns) - 1; {
	case isPrinted:
		return row.Power[at]
	case at == 0:
		return row.Power[0] * float64(teeth) / float64(columns[0])
	case at <= last:
		return along(at)
	case last == 0:
		return row.Power[0]
	default:
		return max(min(row.Power[last], along(last)), 0)
	}
}

// nominal is PN in kW.
func (b byPowerTable) nominal(rpm float64, teeth int) float64 {
	below, above := b.rowsAround(rpm)
	if below == above {
		return b.inRow(below, teeth)
	}
	return formula.Interpolate(rpm, below.RPM, b.inRow(below, teeth), above.RPM, b.inRow(above, teeth))
}

func (b byPowerTable) strength(rpm float64, teeth int) (float64, bool) {
	if rows := b.PowerTable.Rows; exceeds(rpm, rows[len(rows)-1].RPM) {
		return 0, false
	}
	rpm = b.speedRead(rpm)
	return formula.ForceFromPower(b.nominal(rpm, teeth), formula.BeltSpeed(teeth, b.Pitch, rpm)), true
}

// factorFrom is that of the last row that a value reaches, or 0.
func factorFrom(factors []catalog.Factor, value float64) (factor float64) {
	for _, row := range factors {
		if exceeds(row.Bound, value) {
			break
		}
		factor = row.Value
	}
	return factor
}

func (b byPowerTable) lengthFactor(length float64) float64 {
	factor := 1.0
	for _, row := range b.PowerTable.LengthFactors {
		factor = row.Value
		if !exceeds(length, row.Bound) {
			break
		}
	}
	return factor
}

func (b byPowerTable) factors(teethInMesh, width, length float64) (ofWidth, ofMesh, ofLength float64) {
	return factorFrom(b.PowerTable.WidthFactors, width), factorFrom(b.PowerTable.MeshFactors, teethInMesh), b.lengthFactor(length)
}

func (b byPowerTable) toothForce(strength, teethInMesh, width, length float64) float64 {
	ofWidth, ofMesh, ofLength := b.factors(teethInMesh, width, length)
	return formula.TablePower(strength, ofWidth, ofMesh, ofLength)
}

func (b byPowerTable) lengthSteps() []catalog.Factor { return b.PowerTable.LengthFactors }

func (b byPowerTable) bestLength(shortest, longest float64) float64 {
	best := longest
	for _, row := range b.PowerTable.LengthFactors {
		if row.Bound >= shortest && row.Bound < longest && row.Value > b.lengthFactor(best) {
			best = row.Bound
		}
	}
	return best
}

func (byPowerTable) sheetRating(r *Result) (power, torque Number) { return r.ratingFromForce() }

// tensioningForce has no service factor, as the maker's rule has none.
func (byPowerTable) tensioningForce(r *Result) float64 { return max(r.Force.Value, r.StartForce.Value) }

func (byPowerTable) pretension(r *Result, force float64) float64 {
	return formula.TablePretension(force, r.Width.Weight, r.BeltSpeed.Value)
}

func (byPowerTable) unlistedWidth() word {
	return "{width} is not a listed width and is made on request; it is rated by its own factor or the next narrower one."
}

// reading leads to the table's power for the rated pulley, and gives that with the speed read.
func (b byPowerTable) reading(r *Result) (lines []units.Text, power, rpm float64) {
	wheel, table := r.rated(), b.PowerTable
	rpm = b.speedRead(wheel.RPM.Value)
	if rpm > wheel.RPM.Value {
		lines = append(lines, say("Below {rpm} rpm the force at {rpm} rpm counts [ours]", num(rpm)))
	}
	if last := table.Teeth[len(table.Teeth)-1]; wheel.Teeth > last {
		lines = append(lines, say("The table ends at {teeth} teeth; beyond that the power does not rise [ours]", count(last)))
	}
	nominal := b.nominal(rpm, wheel.Teeth)
	if below, above := b.rowsAround(rpm); below != above {
		lines = append(lines, say("For {teeth} teeth the table gives {lower_power} kW at {lower_rpm} rpm and {higher_power} kW at {higher_rpm} rpm",
			count(wheel.Teeth), num(b.inRow(below, wheel.Teeth)), num(below.RPM), num(b.inRow(above, wheel.Teeth)), num(above.RPM)))
	}
	ofWidth, ofMesh, ofLength := b.factors(wheel.TeethInMesh.Value, r.Width.MM, r.ratedLength())
	power = formula.TablePower(nominal, ofWidth, ofMesh, ofLength)
	return append(lines,
		say("PN = {power} kW for {teeth} teeth at {rpm} rpm, {width} wide [sheet]", num(nominal), count(wheel.Teeth), num(rpm), typedMM(table.Width)),
		say("P = PN × the factors for width, mesh and length = {nominal} × {of_width} × {of_mesh} × {of_length} = {power} kW [sheet]",
			num(nominal), num(ofWidth), num(ofMesh), num(ofLength), num(power))), power, rpm
}

func (b byPowerTable) explainToothForce(r *Result) []units.Text {
	lines, power, rpm := b.reading(r)
	return append(lines, say("F = 1000·P/v = 1000 × {power}/{speed} = {force} N", num(power), num(formula.BeltSpeed(r.rated().Teeth, b.Pitch, rpm)), num(r.rated().ToothForce.Value)))
}

func (b byPowerTable) explainRatedPower(r *Result) []units.Text {
	if lines, _, rpm := b.reading(r); rpm == r.rated().RPM.Value {
		return lines
	}
	return r.explainPowerFromForce()
}

func (byPowerTable) explainRatedTorque(r *Result) []units.Text { return r.explainTorqueFromForce() }

func (b byPowerTable) explainPretension(r *Result) []units.Text {
	force := b.tensioningForce(r)
	return append(steps(
		say("F = the greater of working force {working_force} N and start-up force {start_force} N", num(r.Force.Value), num(r.StartForce.Value)),
		say("0.55·F = {maker} N [OMEGA], and F/2 + Fc = {running} N [ours]", num(0.55*force), num(force/2+r.centrifugalForce().Value))),
		r.explainLeastPretension()...)
}

// checkSlowRows warns of a load that the force at 100 rpm carries and the maker's own slower row does not.
func (b byPowerTable) checkSlowRows(r *Result) {
	wheel := r.rated()
	rpm := wheel.RPM.Value
	if !wheel.ToothForce.Known || rpm < b.PowerTable.Rows[0].RPM || rpm >= b.speedRead(rpm) || r.shears(wheel) {
		return
	}
	strength := formula.ForceFromPower(b.nominal(rpm, wheel.Teeth), r.BeltSpeed.Value)
	if printed := b.toothForce(strength, wheel.TeethInMesh.Value, r.Width.MM, r.ratedLength()); exceeds(r.DesignForce().Value*wheel.share, printed) {
		r.flag(Warn, KeyWidth, say("The teeth are rated as at 100 rpm (our choice). The maker's coarser figure for {speed} is {force}, less than the design force.",
			units.RPM.Of(rpm), newtons(printed)))
	}
}

func (b byPowerTable) checkReading(r *Result) {
	b.checkSlowRows(r)
	if last := b.PowerTable.Teeth[len(b.PowerTable.Teeth)-1]; r.rated().Teeth > last {
		r.flag(Note, r.rated().Field, say("The maker's table ends at {teeth} teeth; a larger pulley is given no more power (our choice).", count(last)))
	}
}
