package walk

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
)

// FirstOffer is what the first screen offers first.
type FirstOffer int

// A designer starts from a maker, and a visitor to a stand from a job.
const (
	MakersFirst FirstOffer = iota
	JobFirst
)

// startPanel leaves the rest of a tall window to a drawing of the kind of drive.
func startPanel(area canvas.Area) canvas.Area {
	const height, leastDrawing = 24, 9
	if area.H < height+leastDrawing {
		return area
	}
	return area.Rows(0, height)
}

func (w *walk) viewStart(area canvas.Area) {
	panel := startPanel(area)
	w.list.View(panel.Panel(text.New("Timing-belt drives"), canvas.More(w.list.HasMore())))
	if r := w.Doc.Result(); panel.H < area.H {
		sketch.Draw(area.Rows(panel.H-1, area.H-panel.H+1).Panel(r.Design.Kind.PlainName(), nil), r, sketch.Whole(r))
	}
}

// startRows are the first screen: what this is, the makers, and the other ways in.
func (w *walk) startRows(area canvas.Area) (rows []list.Row, current int) {
	heading := func(words text.Phrase) []list.Row { return []list.Row{{}, {Text: words, Style: canvas.Strong}} }
	remark := func(words text.Text) list.Row {
		return list.Row{Prefix: canvas.Run{Text: canvas.Plain("  ")}, Text: words, Style: canvas.Quiet}
	}
	about := []list.Row{{Text: text.New("Pitchline works out what a timing belt carries, which of its maker's rules a drive breaks, and what to order.")}}
	kind := []list.Row{w.kindRow(area), remark(w.Given.Kind.Purpose()), {}}
	makers, maker := w.choiceRows(area)
	makers = append(makers, remark(w.basis()))
	if w.firstOffer == JobFirst {
		rows = slices.Concat(about, heading("Start from what you have"))
		current = len(rows)
		rows = slices.Concat(rows, w.otherStarts(area), heading("Or design a drive step by step"), kind)
		if w.isOnAMaker {
			current = len(rows) + maker
		}
		return append(rows, makers...), current
	}
	rows = slices.Concat(about, heading("Design a drive step by step"), kind)
	return slices.Concat(rows, makers, heading("Or start from what you have"), w.otherStarts(area)), len(rows) + maker
}

// kindRow shows all the kinds if there is room, and else the chosen one.
func (w *walk) kindRow(area canvas.Area) list.Row {
	const arrows, gap canvas.Plain = "  ←→ ", "  "
	before, after := []text.Text{arrows}, []text.Text{}
	for _, kind := range model.Kinds() {
		switch name := kind.PlainName(); {
		case kind < w.Given.Kind:
			before = append(before, name, gap)
		case kind > w.Given.Kind:
			after = append(after, gap, name)
		}
	}
	row := list.Row{
		Prefix: canvas.Run{Text: text.Join("", before...)}, Suffix: canvas.Run{Text: text.Join("", after...)},
		Text: text.Join("", canvas.Plain("["), w.Given.Kind.PlainName(), canvas.Plain("]")), Style: canvas.Accent,
	}
	if area.Measure(row.Prefix.Text)+area.Measure(row.Text)+area.Measure(row.Suffix.Text) > area.W {
		row.Prefix.Text, row.Suffix.Text = arrows, nil
	}
	return row
}

// otherStarts are the ways in that stand beside the walk.
func (w *walk) otherStarts(area canvas.Area) []list.Row {
	rows := []list.Row{
		{Text: text.New("Find the belt for a job"), Choose: w.Opener(screen.Find)},
		{Text: text.New("Replace a belt"), Choose: w.Opener(screen.Identify)},
		{Text: text.New("Open a design or an example"), Choose: w.Opener(screen.Designs)},
	}
	column := area.Widest(rows[0].Text, rows[1].Text, rows[2].Text) + 3
	needs := []text.Text{text.New("you know the machine, not the belt"), text.New("from its marking or its size")}
	if 2+column+area.Widest(needs...) <= area.W {
		for i, need := range needs {
			rows[i].Suffix = canvas.Run{Text: text.Join("", area.Padded(nil, column-area.Measure(rows[i].Text)), need), Style: canvas.Quiet}
		}
	}
	if draft := w.Doc.Offered(); draft != nil {
		rows = append(rows, list.Row{
			Text: text.New("Resume your draft: {design}", w.Doc.TitleOf(draft.Design)), Style: canvas.Accent,
			Choose: func() { w.Opened(w.Doc.Resume(*draft)) },
		})
	}
	for i := range rows { // passing over the makers on the way here is no choice of one
		rows[i].Preview = func() {
			w.isOnAMaker = false
			w.Report(w.Doc.Show(w.designOn(w.first)))
		}
	}
	return rows
}
