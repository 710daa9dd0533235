package identify

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// mostRows keeps a key quick when a long belt, made in any length, has hundreds of neighbours.
const mostRows = 100

type places struct{ clues, belts, notes, profiles canvas.Area }

// place gives a small window only the panels that the keys are in.
func (id *identifier) place(area canvas.Area) (at places) {
	const leastForAll, leastSideBySide, roomForBoth, roomToType = 16, 70, 110, 17
	if id.hasProfilesToTell() && (area.H >= leastForAll || id.focus == onProfiles) {
		at.profiles, area = area.Rows(area.H-profilesHeight, profilesHeight), area.Rows(0, area.H-profilesHeight+1)
	}
	switch width := id.clues.labelWidth(area) + roomToType + min(max(area.W-80, 0)/3, 12); {
	case area.W >= roomForBoth || area.W >= leastSideBySide && id.focus == onClues:
		at.clues, at.belts = area.Sub(0, 0, width, area.H), area.Sub(width-1, 0, area.W-width+1, area.H)
	case id.focus == onClues:
		at.clues, at.belts = area.Rows(0, area.H/2+1), area.Rows(area.H/2, area.H-area.H/2)
	default:
		at.belts = area
	}
	if height := id.notesHeight(at.belts); height > 0 && id.focus == onBelts {
		at.belts, at.notes = at.belts.Rows(0, at.belts.H-height+1), at.belts.Rows(at.belts.H-height, height)
	}
	return at
}

func (id *identifier) lay(area canvas.Area) {
	id.list.Blurred = id.focus != onBelts
	inner := id.place(area).belts.Inner()
	rows, matches := id.remarks(), id.listed()
	if len(id.matches()) == 0 && len(matches) > 0 {
		rows = append(rows, list.Row{Text: wording.NearestLengths, Style: canvas.Strong})
	}
	id.belts = map[int]model.Match{}
	titles, beltRows := beltTable(inner, matches)
	if titles != nil {
		rows = append(rows, list.Row{Prefix: canvas.Run{Text: canvas.Plain("  ")}, Text: titles, Style: canvas.Quiet})
	}
	for i, row := range beltRows {
		id.belts[len(rows)], row.Choose = matches[i], id.withSize(matches[i], taker{id.Env, otherMachine}.toCard)
		rows = append(rows, id.clickable(row))
	}
	if more := len(id.matches()) - mostRows; more > 0 {
		rows = append(rows, list.Row{Text: text.New("Another clue brings the other {count} into view.", text.Count(more)), Style: canvas.Quiet})
	}
	if foreign := id.foreign(); foreign != nil {
		rows = append(rows, id.clickable(list.Row{
			Text: text.New("Compare with {belt}", wording.MatchOrder(*foreign)), Style: canvas.Accent, Choose: id.compareWithForeign}))
	}
	id.list.Lay(inner, rows)
}

// clickable makes a first click in the list only move the keys there.
func (id *identifier) clickable(row list.Row) list.Row {
	if id.focus != onBelts {
		row.Choose, row.Preview = id.leaveClues, id.leaveClues
	}
	if id.focus == onProfiles {
		row.Choose = func() { id.focus = onBelts }
		row.Preview = row.Choose
	}
	return row
}

// remarks stand above the belts.
func (id *identifier) remarks() (rows []list.Row) {
	remark := func(style canvas.Style, t text.Text) {
		if t != nil {
			rows = append(rows, list.Row{Text: t, Style: style})
		}
	}
	switch clues := &id.clues; {
	case clues.isHalfTyped && clues.problem.Key == model.KeyBelt:
		remark(canvas.Quiet, text.New("Keep typing. A marking looks like 16 T5/455, 1200 8M 30 or 240 XL 037."))
	case clues.problem != nil && clues.problem.Key == model.KeyBelt && !clues.hasLetters(model.KeyBelt):
		remark(canvas.Caution, text.New("A marking names the profile, as in 16 T5/455. If that is worn off, leave it empty and go on."))
	case clues.isHalfTyped:
		remark(canvas.Quiet, clues.problemText())
	case clues.problem != nil:
		remark(canvas.Caution, clues.problemText())
	case clues.isEmpty:
		remark(canvas.Normal, text.New("Type what is printed on the belt, such as 16 T5/455."))
		remark(canvas.Normal, canvas.Plain(""))
		remark(canvas.Normal, text.New("Worn off? Count its teeth, and measure its length and width."))
		remark(canvas.Normal, canvas.Plain(""))
		remark(canvas.Normal, text.New("No belt? Count the teeth of both pulleys, and measure their centres and the width."))
		remark(canvas.Normal, canvas.Plain(""))
		remark(canvas.Normal, text.New("Only tensioning? Ctrl+T gives any belt's frequency."))
	}
	if id.clues.problem == nil { // whose text has it
		remark(canvas.Quiet, id.found.ReadAs())
	}
	remark(canvas.Normal, id.found.Why)
	remark(canvas.Caution, id.found.Unused)
	if id.offersAdding() {
		remark(canvas.Quiet, text.New("Not in the catalog? Ctrl+N adds a belt from its data sheet."))
	}
	if next := (model.Identification{Matches: id.matches()}).Next(); next != nil {
		remark(canvas.Accent, next[0].How)
	}
	return rows
}

func (id *identifier) View(area canvas.Area) {
	at := id.place(area)
	if at.clues.H > 0 {
		id.clues.view(at.clues, id.focus == onClues, func(key model.Key) {
			id.focus = onClues
			id.clues.goTo(key)
		})
	}
	title := wording.MatchCount(len(id.matches()))
	if id.clues.isEmpty || id.clues.problem != nil {
		title = text.New("Which belt is it?")
	}
	id.list.View(at.belts.Panel(title, canvas.More(id.list.HasMore())))
	if at.notes.H > 0 {
		id.drawNotes(at.notes)
	}
	if at.profiles.H > 0 {
		id.drawProfiles(at.profiles)
	}
	switch {
	case id.focus == onClues:
		area.Hint(id.clues.current().help)
	case id.hasProfilesToTell():
		picked := id.profiles[id.picked]
		area.Hint(text.Join(": ", canvas.Plain(picked.Name), picked.Form.Title()))
	}
}
