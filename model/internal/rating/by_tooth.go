package rating

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// byTooth rates a belt by what one tooth in mesh carries. Its strength is in N for each mm of width.
type byTooth struct{ *catalog.Belt }

func (b byTooth) Strength(rpm float64, _ int) (float64, bool) { return b.ToothStrength(rpm) }
func (b byTooth) LastRPM(int) float64                         { return b.Rating.Rows[len(b.Rating.Rows)-1].RPM }
func (byTooth) BestLength(shortest, _ float64) float64        { return shortest }
func (byTooth) LengthSteps() []catalog.Factor                 { return nil }
func (byTooth) IsShortLived(float64, int) bool                { return false }
func (byTooth) Remark(int) text.Text                          { return nil }

func (byTooth) ToothForce(strength, teethInMesh, width, _ float64) float64 {
	return formula.ToothForce(strength, teethInMesh, width)
}

func (byTooth) UnlistedWidth() text.Phrase {
	return "{width} is not a listed width and is made on request; its cords are rated as the next narrower one."
}

// PowerAndTorque takes each figure from its own column where two are printed, so that both match a
// calculation by hand.
func (b byTooth) PowerAndTorque(p Pulley) (power, torque float64) {
	if b.Rating.Form != catalog.TorqueAndPower {
		return fromForce(p)
	}
	row, _ := b.Rating.At(p.RPM)
	return formula.RatedPower(row.Power, p.TeethInMesh, p.Teeth, p.Width), formula.RatedTorque(row.Torque, p.TeethInMesh, p.Teeth, p.Width)
}

// reading gives the figures at a speed, and shows the rows that they were read from.
func (b byTooth) reading(rpm float64) (catalog.RatingRow, []text.Text) {
	if b.Rating.Form == catalog.PowerOnly {
		rpm = max(rpm, b.Rating.Rows[1].RPM)
	}
	below, above, _ := b.Rating.Between(rpm)
	read, _ := b.Rating.At(rpm)
	if below.RPM == above.RPM {
		return read, []text.Text{text.New("Table row: {row}", b.rowShown(read))}
	}
	return read, []text.Text{
		text.New("Row below: {row}", b.rowShown(below)),
		text.New("Row above: {row}", b.rowShown(above)),
		text.New("Interpolated: {row}", b.rowShown(read)),
	}
}

// rowShown lists a row's figures with their units.
func (b byTooth) rowShown(row catalog.RatingRow) text.Text {
	switch b.Rating.Form {
	case catalog.ForceOnly:
		return text.New("{rpm} rpm, {force} N/cm", text.Terms{"rpm": show.Num(row.RPM), "force": show.Num(row.Force)})
	case catalog.PowerOnly:
		return text.New("{rpm} rpm, {power} W/mm", text.Terms{"rpm": show.Num(row.RPM), "power": show.Num(row.Power)})
	}
	return text.New("{rpm} rpm, {torque} Ncm/cm, {power} W/cm", text.Terms{
		"rpm": show.Num(row.RPM), "torque": show.Num(row.Torque), "power": show.Num(row.Power),
	})
}

func (b byTooth) PowerWorking(p Pulley) []text.Text {
	if b.Rating.Form != catalog.TorqueAndPower {
		return powerFromForceWorking(p)
	}
	power, _ := b.PowerAndTorque(p)
	row, lines := b.reading(p.RPM)
	return append(lines, text.New("P = Pspez·ze·zk·b[cm]/1000 = {specific_power} × {mesh} × {teeth} × {width}/1000 = {power} kW [sheet]", text.Terms{
		"specific_power": show.Num(row.Power), "mesh": show.Num(p.TeethInMesh), "teeth": text.Count(p.Teeth), "width": show.Num(p.Width / 10),
		"power": show.Num(power),
	}))
}

func (b byTooth) TorqueWorking(p Pulley) []text.Text {
	if b.Rating.Form != catalog.TorqueAndPower {
		return torqueFromForceWorking(p)
	}
	_, torque := b.PowerAndTorque(p)
	row, lines := b.reading(p.RPM)
	return append(lines, text.New("M = Mspez·ze·zk·b[cm]/100 = {specific_torque} × {mesh} × {teeth} × {width}/100 = {torque} Nm [sheet]", text.Terms{
		"specific_torque": show.Num(row.Torque), "mesh": show.Num(p.TeethInMesh), "teeth": text.Count(p.Teeth), "width": show.Num(p.Width / 10),
		"torque": show.Num(torque),
	}))
}

func (b byTooth) ToothForceWorking(p Pulley) []text.Text {
	row, lines := b.reading(p.RPM)
	mesh, force := show.Num(p.TeethInMesh), show.Num(p.ToothForce.Value)
	switch b.Rating.Form {
	case catalog.ForceOnly:
		return append(lines, text.New("F = FUspez·ze·b[cm] = {specific_force} × {mesh} × {width} = {force} N [sheet]", text.Terms{
			"specific_force": show.Num(row.Force), "mesh": mesh, "width": show.Num(p.Width / 10), "force": force,
		}))
	case catalog.PowerOnly:
		return append(lines, text.New(
			"F = PNspez·ze·b·60000/(t·n) = {specific_power} × {mesh} × {width} × 60000/({pitch} × {rpm}) = {force} N [sheet]", text.Terms{
				"specific_power": show.Num(row.Power), "mesh": mesh, "width": show.Num(p.Width), "pitch": show.Num(b.Pitch), "rpm": show.Num(row.RPM),
				"force": force,
			}))
	}
	power, torque := b.PowerAndTorque(p)
	lines = append(lines, text.New("From the rated torque: 2000·M/dk = 2000 × {torque}/{diameter} = {force} N", text.Terms{
		"torque": show.Num(torque), "diameter": show.Num(p.PitchDiameter), "force": show.Num(2000 * torque / p.PitchDiameter),
	}))
	if p.BeltSpeed == 0 {
		return lines
	}
	return append(lines,
		text.New("From the rated power: 1000·P/v = 1000 × {power}/{speed} = {force} N", text.Terms{
			"power": show.Num(power), "speed": show.Num(p.BeltSpeed), "force": show.Num(1000 * power / p.BeltSpeed),
		}),
		text.New("The lower counts [ours]: {force} N", force))
}
