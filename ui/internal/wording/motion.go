package wording

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
)

// ShowsMotion holds for a drive with a cycle, a gear, a servo or a required stiffness. Others are spared the motor's figures and charts.
func ShowsMotion(d *model.Design) bool {
	return d.MoveTime.Known || len(d.Moves) > 0 || d.GearRatio.Known || d.HasServo() || d.MaxStretch.Known || d.MinFrequency.Known
}

// MovesLegend explains the gaps in MoveRows.
const MovesLegend text.Phrase = "Where a move has no figure of its own, the drive's inputs hold."

// MoveRows is the table of moves as typed, headed by two rows of titles and units, or nil. It has no empty column.
func MoveRows(d *model.Design) [][]text.Text {
	if len(d.Moves) == 0 {
		return nil
	}
	rows := [][]text.Text{{text.New("No.")}, {nil}}
	for i := range d.Moves {
		rows = append(rows, []text.Text{text.Count(i + 1)})
	}
	for _, input := range model.MoveInputs() {
		if !input.AppliesTo(d.Kind) || !slices.ContainsFunc(d.Moves, func(m model.Move) bool { return input.Value(&m).Known }) {
			continue
		}
		rows[0], rows[1] = append(rows[0], input.Title()), append(rows[1], text.Unit(input.Quantity))
		for i := range d.Moves {
			rows[i+2] = append(rows[i+2], Number(input.Quantity, input.Value(&d.Moves[i])))
		}
	}
	return rows
}
