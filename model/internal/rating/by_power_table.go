package rating

import (
	"slices"
	"sort"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// byPowerTable rates a belt by a table of power or torque against speed and pulley teeth. Its strength is
// the force in N of the table's width, with every factor at 1.
type byPowerTable struct {
	*catalog.Belt
	table *catalog.PowerTable
	// isOnAxis keeps the length factor at 1 or less, as the same teeth meet the pulley again and again [ours].
	isOnAxis bool
}

// restRPM is the row that stands for rest, where P/v is 0/0 (our choice). Slower rows have only a digit or two.
const restRPM = 100

// speedRead is the speed at which the table is read for a pulley. One that creeps under the first
// row never has more force than that row gives. A table of torques has all its digits in that row.
func (b byPowerTable) speedRead(rpm float64, teeth int) float64 {
	rows := b.table.Rows
	first := rows[0].RPM
	if !number.Exceeds(first, rpm) {
		return rpm
	}
	if b.table.Unit.IsTorque() {
		return first
	}
	rest := max(first, min(restRPM, rows[len(rows)-1].RPM))
	if atRest, _ := b.nominal(rest, teeth); rpm > 0 && b.inRow(&rows[0], teeth)/first < atRest/rest {
		return first
	}
	return rest
}

// rowsAround gives the same row twice for a speed that is printed.
func (b byPowerTable) rowsAround(rpm float64) (below, above *catalog.PowerRow) {
	rows := b.table.Rows
	at := min(sort.Search(len(rows), func(i int) bool { return !number.Exceeds(rpm, rows[i].RPM) }), len(rows)-1)
	if !number.Exceeds(rows[at].RPM, rpm) {
		return &rows[at], &rows[at]
	}
	return &rows[at-1], &rows[at]
}

// inRow is a row's power in kW for a pulley. Beyond the last column the power never rises, and it
// goes on falling where it fell (ours). Under the first, which min-teeth refuses, it goes with the teeth.
func (b byPowerTable) inRow(row *catalog.PowerRow, teeth int) float64 {
	columns := b.table.Teeth
	at, isColumn := slices.BinarySearch(columns, teeth)
	along := func(i int) float64 {
		return formula.Interpolate(float64(teeth), float64(columns[i-1]), row.Power[i-1], float64(columns[i]), row.Power[i])
	}
	switch last := len(columns) - 1; {
	case isColumn:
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

// isPrinted reports whether a row has every cell that inRow reads for a pulley.
func (b byPowerTable) isPrinted(row *catalog.PowerRow, teeth int) bool {
	at, isColumn := slices.BinarySearch(b.table.Teeth, teeth)
	at = min(at, len(row.Power)-1)
	return row.Power[at] > 0 && (isColumn || at == 0 || row.Power[at-1] > 0)
}

// LastRPM is that of the last row before the first blank.
func (b byPowerTable) LastRPM(teeth int) (rpm float64) {
	for i := range b.table.Rows {
		row := &b.table.Rows[i]
		if !b.isPrinted(row, teeth) {
			break
		}
		rpm = row.RPM
	}
	return rpm
}

// IsShortLived reports whether any cell that the rating rests on is shaded.
func (b byPowerTable) IsShortLived(rpm float64, teeth int) bool {
	at, isColumn := slices.BinarySearch(b.table.Teeth, teeth)
	isBetween := !isColumn && at > 0 && at < len(b.table.Teeth)
	isShaded := func(row *catalog.PowerRow) bool {
		return row.Shaded != nil && (row.Shaded[min(at, len(row.Shaded)-1)] || isBetween && row.Shaded[at-1])
	}
	below, above := b.rowsAround(max(rpm, b.table.Rows[0].RPM))
	return isShaded(below) || isShaded(above)
}

// nominal is PN in kW. It reports false beyond the table, or if a cell that it rests on is blank.
func (b byPowerTable) nominal(rpm float64, teeth int) (float64, bool) {
	below, above := b.rowsAround(rpm)
	switch {
	case number.Exceeds(rpm, above.RPM) || !b.isPrinted(below, teeth) || !b.isPrinted(above, teeth):
		return 0, false
	case below == above:
		return b.inRow(below, teeth), true
	case b.table.Unit.IsTorque():
		return rpm * formula.Interpolate(rpm, below.RPM, b.inRow(below, teeth)/below.RPM, above.RPM, b.inRow(above, teeth)/above.RPM), true
	}
	return formula.Interpolate(rpm, below.RPM, b.inRow(below, teeth), above.RPM, b.inRow(above, teeth)), true
}

func (b byPowerTable) Strength(rpm float64, teeth int) (float64, bool) {
	rpm = b.speedRead(rpm, teeth)
	power, inTable := b.nominal(rpm, teeth)
	return formula.ForceFromPower(power, formula.BeltSpeed(teeth, b.Pitch, rpm)), inTable
}

// factorFrom is that of the last row that a value reaches, or 0.
func factorFrom(factors []catalog.Factor, value float64) (factor float64) {
	for _, row := range factors {
		if number.Exceeds(row.Bound, value) {
			break
		}
		factor = row.Value
	}
	return factor
}

func (b byPowerTable) lengthFactor(length float64) float64 {
	factor := 1.0
	for _, row := range b.table.LengthFactors {
		factor = row.Value
		if !number.Exceeds(length, row.Bound) {
			break
		}
	}
	if b.isOnAxis {
		return min(factor, 1)
	}
	return factor
}

func (b byPowerTable) factors(teethInMesh, width, length float64) (ofWidth, ofMesh, ofLength float64) {
	return factorFrom(b.table.WidthFactors, width), factorFrom(b.table.MeshFactors, teethInMesh), b.lengthFactor(length)
}

func (b byPowerTable) ToothForce(strength, teethInMesh, width, length float64) float64 {
	ofWidth, ofMesh, ofLength := b.factors(teethInMesh, width, length)
	return formula.TablePower(strength, ofWidth, ofMesh, ofLength)
}

func (b byPowerTable) LengthSteps() []catalog.Factor { return b.table.LengthFactors }

func (b byPowerTable) BestLength(shortest, longest float64) float64 {
	best := longest
	for _, row := range b.table.LengthFactors {
		if row.Bound >= shortest && row.Bound < longest && b.lengthFactor(row.Bound) > b.lengthFactor(best) {
			best = row.Bound
		}
	}
	return best
}

func (byPowerTable) PowerAndTorque(p Pulley) (power, torque float64) { return fromForce(p) }

func (byPowerTable) UnlistedWidth() text.Phrase {
	return "{width} is not a listed width and is made on request; it is rated by its own factor or the next narrower one."
}

func (b byPowerTable) lastColumn() int { return b.table.Teeth[len(b.table.Teeth)-1] }

// asPrinted is inRow in the table's own unit.
func (b byPowerTable) asPrinted(row *catalog.PowerRow, teeth int) text.Text {
	return text.Join(" ", show.Num(b.inRow(row, teeth)/b.table.Unit.InKW(row.RPM)), text.Verbatim(b.table.Unit))
}

// reading leads to the table's power for a pulley, at the speed that speedRead gives.
func (b byPowerTable) reading(p Pulley) (power float64, lines []text.Text) {
	rpm := b.speedRead(p.RPM, p.Teeth)
	if rpm > p.RPM {
		lines = append(lines, text.New("Below the table's first row the force at {rpm} rpm counts [ours]", show.Num(rpm)))
	}
	if p.Teeth > b.lastColumn() {
		lines = append(lines, text.New("The table ends at {teeth} teeth; beyond that the power does not rise [ours]", text.Count(b.lastColumn())))
	}
	if below, above := b.rowsAround(rpm); below != above {
		lines = append(lines, text.New(
			"For {teeth} teeth the table gives {lower_power} at {lower_rpm} rpm and {higher_power} at {higher_rpm} rpm", text.Terms{
				"teeth": text.Count(p.Teeth), "lower_power": b.asPrinted(below, p.Teeth), "lower_rpm": show.Num(below.RPM),
				"higher_power": b.asPrinted(above, p.Teeth), "higher_rpm": show.Num(above.RPM),
			}))
	} else if b.table.Unit != "kW" {
		lines = append(lines, text.New("For {teeth} teeth the table gives {power}", text.Terms{"teeth": text.Count(p.Teeth), "power": b.asPrinted(below, p.Teeth)}))
	}
	if b.isOnAxis && len(b.table.LengthFactors) > 1 {
		lines = append(lines, text.Phrase("On an axis or a conveyor the length factor is at most 1 [ours]"))
	}
	nominal, _ := b.nominal(rpm, p.Teeth)
	ofWidth, ofMesh, ofLength := b.factors(p.TeethInMesh, p.Width, p.BeltLength)
	power = formula.TablePower(nominal, ofWidth, ofMesh, ofLength)
	return power, append(lines,
		text.New("PN = {power} kW for {teeth} teeth at {rpm} rpm, {width} wide [sheet]", text.Terms{
			"power": show.Num(nominal), "teeth": text.Count(p.Teeth), "rpm": show.Num(rpm), "width": show.ExactMM(b.table.Width),
		}),
		text.New("P = PN × the factors for width, mesh and length = {nominal} × {of_width} × {of_mesh} × {of_length} = {power} kW [sheet]", text.Terms{
			"nominal": show.Num(nominal), "of_width": show.Num(ofWidth), "of_mesh": show.Num(ofMesh), "of_length": show.Num(ofLength),
			"power": show.Num(power),
		}))
}

func (b byPowerTable) ToothForceWorking(p Pulley) []text.Text {
	power, lines := b.reading(p)
	speed := formula.BeltSpeed(p.Teeth, b.Pitch, b.speedRead(p.RPM, p.Teeth))
	return append(lines, text.New("F = 1000·P/v = 1000 × {power}/{speed} = {force} N", text.Terms{
		"power": show.Num(power), "speed": show.Num(speed), "force": show.Num(p.ToothForce.Value),
	}))
}

func (b byPowerTable) PowerWorking(p Pulley) []text.Text {
	if b.speedRead(p.RPM, p.Teeth) != p.RPM {
		return powerFromForceWorking(p)
	}
	_, lines := b.reading(p)
	return lines
}

func (byPowerTable) TorqueWorking(p Pulley) []text.Text { return torqueFromForceWorking(p) }

func (b byPowerTable) Remark(teeth int) text.Text {
	if teeth <= b.lastColumn() {
		return nil
	}
	return text.New("The maker's table ends at {teeth} teeth; a larger pulley is given no more power (our choice).", text.Count(b.lastColumn()))
}
