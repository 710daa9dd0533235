package identify

import (
	"image"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/wording"
)

// toothDrawings show one tooth from the side, not to scale. They are 7-bit, so that any terminal has them.
var toothDrawings = map[model.ToothForm][2]canvas.Plain{
	model.UnknownTeeth: {
		`         `,
		`___ ? ___`},
	model.NarrowTeeth: {
		`    _    `,
		`___/ \___`},
	model.BroadTeeth: {
		`  _____  `,
		`_/     \_`},
	model.GroovedTeeth: {
		`  __ __  `,
		`_/  v  \_`},
	model.RoundTeeth: {
		`   .-.   `,
		`__(   )__`},
	model.FlatRoundTeeth: {
		`   ___   `,
		`__(   )__`},
}

// profilesHeight holds the borders, a drawing, a name and three measures.
const profilesHeight = 8

// drawProfiles sets side by side as many as fit, with the picked one among them.
func (id *identifier) drawProfiles(panel canvas.Area) {
	const columnWidth, nameRow = 11, 2
	rows := wording.ProfileRows(id.profiles)
	labelWidth := panel.Widest(rows[0]...) + 2
	room := max((panel.Inner().W-labelWidth)/columnWidth, 1)
	first := id.picked / room * room
	var more text.Text
	if hidden := len(id.profiles) - min(room, len(id.profiles)-first); hidden > 0 {
		more = text.New("←→ {count} more", text.Count(hidden))
	}
	area := panel.Panel(text.New("Which teeth? Nominal sizes in {unit}", text.Unit(units.Length)), more)
	for y, label := range rows[0] {
		area.Write(0, nameRow+1+y, canvas.Quiet, label)
	}
	for at := first; at < min(first+room, len(id.profiles)); at++ {
		column, profile := area.Sub(labelWidth+(at-first)*columnWidth, 0, columnWidth, area.H), id.profiles[at]
		name, style := canvas.Plain(profile.Name), canvas.Strong
		if at == id.picked && id.focus != onClues {
			name, style = "["+name+"]", canvas.Selected
		}
		for y, line := range toothDrawings[profile.Form] {
			column.Centered(y, canvas.Accent, line)
		}
		column.Centered(nameRow, style, name)
		for y, measure := range rows[at+1] {
			column.Centered(nameRow+1+y, canvas.Normal, measure)
		}
		column.OnClick(func(image.Point) {
			id.pick(at)
			id.focus = onBelts
		})
	}
}
