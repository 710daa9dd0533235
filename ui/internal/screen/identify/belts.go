package identify

import (
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/widget/table"
	"pitchline/ui/internal/wording"
)

// listed are the belts that fit, or else those of the nearest lengths.
func (id *identifier) listed() []model.Match {
	matches := id.matches()
	if len(matches) == 0 {
		matches = id.found.Nearest
	}
	return matches[:min(len(matches), mostRows)]
}

// beltTable has only the columns that some belt has a figure for. A name that is too wide by itself wraps, as its end may be all that tells it apart.
func beltTable(area canvas.Area, matches []model.Match) (titles text.Text, rows []list.Row) {
	if len(matches) == 0 {
		return nil, nil
	}
	rated := func(title text.Text, figure func(*model.Result) model.Number, shown func(*model.Result) text.Text) table.Column {
		return table.Of(title, matches, func(m model.Match) text.Text {
			if m.Result == nil || !figure(m.Result).Known {
				return nil
			}
			return shown(m.Result)
		}).Numbers()
	}
	width := area.W - len("> ")
	for _, m := range matches {
		rows = append(rows, list.Row{Suffix: flagOf(m)})
		width = min(width, area.W-len("> ")-area.Measure(flagOf(m).Text))
	}
	isTooWide := func(m model.Match) bool { return area.Measure(wording.MatchOrder(m)) > width }
	columns := slices.DeleteFunc([]table.Column{
		table.Of(text.New("Belt"), matches, func(m model.Match) text.Text {
			if isTooWide(m) {
				return canvas.Plain("")
			}
			return wording.MatchOrder(m)
		}),
		table.Of(text.New("Teeth"), matches, beltTeeth).Numbers().Spared(3),
		rated(text.New("Centres"), func(r *model.Result) model.Number { return r.Center },
			func(r *model.Result) text.Text { return wording.Amount(units.Length, r.Center) }).Spared(2),
		rated(text.New("Carries"), func(r *model.Result) model.Number { return r.Capacity }, wording.Capacity).Spared(1),
	}, func(c table.Column) bool {
		return !slices.ContainsFunc(c.Cells[1:], func(t text.Text) bool { return t != nil })
	})
	lines := table.Lines(area, width, columns...)
	for i := range rows {
		if rows[i].Text = lines[i+1]; isTooWide(matches[i]) {
			rows[i].Text = wording.MatchOrder(matches[i])
		}
	}
	return canvas.Plain(strings.TrimRight(string(lines[0]), " ")), rows
}

func beltTeeth(m model.Match) text.Text {
	if m.Design.BeltTeeth == 0 {
		return nil
	}
	return text.Count(m.Design.BeltTeeth)
}

// flagOf marks a belt that has cautions, so that none looks like a direct swap while the cursor is elsewhere.
func flagOf(m model.Match) canvas.Run {
	word, style := text.Text(text.New("see note")), canvas.Caution
	switch level := m.Level(); {
	case level >= model.Warn:
		word, style = wording.LevelWord(level), sketch.StyleOf(level)
	case len(m.Cautions()) == 0:
		return canvas.Run{}
	}
	return canvas.Run{Text: text.Join("", canvas.Plain(" "), word), Style: style}
}

// noteLines put the cautions first, as a small window cuts the end off.
func noteLines(area canvas.Area, m model.Match) []canvas.Line {
	all := text.Join("; ", text.Join("; ", m.Cautions()...), wording.MatchFigures(m))
	return area.Paragraph(canvas.Normal, canvas.Plain(strings.ReplaceAll(area.Say(all), ".; ", ". "))) // some cautions are sentences
}

// notesHeight is the same for every belt, so that the rows stay where they are.
func (id *identifier) notesHeight(panel canvas.Area) (height int) {
	const leastForList, borders = 4, 2
	for _, m := range id.listed() {
		height = max(height, len(noteLines(panel.Inner(), m))+borders)
	}
	if height = min(height, panel.H-leastForList, panel.H/2+1); height <= borders {
		return 0
	}
	return height
}

func (id *identifier) drawNotes(panel canvas.Area) {
	m, isOnBelt := id.belts[id.list.Cursor]
	if !isOnBelt {
		panel.Frame()
		return
	}
	drawAbout(panel, wording.MatchOrder(m), noteLines(panel.Inner(), m))
}

// drawAbout says so if lines are left out.
func drawAbout(panel canvas.Area, title text.Text, lines []canvas.Line) {
	var more text.Text
	if room := panel.Inner().H; len(lines) > room {
		lines, more = lines[:room], text.New("more in a larger window")
	}
	panel.Panel(title, more).WriteLines(lines)
}
