package identify

import (
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// mostRows keeps a key quick when a long belt, made in any length, has hundreds of neighbours.
const mostRows = 100

type places struct{ clues, belts, profiles canvas.Area }

// place gives a small window only the panels that the keys are in.
func (id *identifier) place(area canvas.Area) (at places) {
	const leastForAll, leastSideBySide, roomToType = 16, 70, 17
	if id.hasProfilesToTell() && (area.H >= leastForAll || id.focus == onProfiles) {
		at.profiles, area = area.Rows(area.H-profilesHeight, profilesHeight), area.Rows(0, area.H-profilesHeight+1)
	}
	switch width := id.clues.labelWidth(area) + roomToType + min(max(area.W-80, 0)/3, 12); {
	case area.W >= leastSideBySide:
		at.clues, at.belts = area.Sub(0, 0, width, area.H), area.Sub(width-1, 0, area.W-width+1, area.H)
	case id.focus == onClues:
		at.clues, at.belts = area.Rows(0, area.H/2+1), area.Rows(area.H/2, area.H-area.H/2)
	default:
		at.belts = area
	}
	return at
}

func (id *identifier) lay(area canvas.Area) {
	id.list.Blurred = id.focus != onBelts
	rows, matches := id.remarks(), id.matches()
	if len(matches) == 0 && len(id.found.Nearest) > 0 {
		rows, matches = append(rows, list.Row{Text: wording.NearestLengths, Style: canvas.Strong}), id.found.Nearest
	}
	id.belts = map[int]model.Match{}
	for _, m := range matches[:min(len(matches), mostRows)] {
		id.belts[len(rows)] = m
		row := beltRow(m, id.withSize(m, taker{id.Env, otherMachine}.toCard))
		rows = append(rows, id.clickable(row))
	}
	if more := len(matches) - mostRows; more > 0 {
		rows = append(rows, list.Row{Text: text.New("Another clue brings the other {count} into view.", text.Count(more)), Style: canvas.Quiet})
	}
	if foreign := id.foreign(); foreign != nil {
		rows = append(rows, id.clickable(list.Row{
			Text: text.New("Compare with {belt}", wording.MatchOrder(*foreign)), Style: canvas.Accent, Choose: id.compareWithForeign}))
	}
	id.list.Lay(id.place(area).belts.Inner(), rows)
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

// beltRow keeps a belt's remarks in its own row, so that they cannot scroll out of sight of it.
func beltRow(m model.Match, choose func()) list.Row {
	all := text.Join("; ", wording.MatchOrder(m), wording.MatchFigures(m), text.Join("; ", m.Cautions()...))
	row := list.Row{Choose: choose, Text: text.Func(func(p text.Printer) string {
		return strings.ReplaceAll(p.Say(all), ".; ", ". ") // some remarks are sentences
	})}
	if m.Level() >= model.Warn {
		row.Prefix = canvas.Run{Text: canvas.Spaced(wording.LevelWord(m.Level())), Style: sketch.StyleOf(m.Level())}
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
	}
	remark(canvas.Normal, id.found.Why)
	remark(canvas.Caution, id.found.Unused)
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
