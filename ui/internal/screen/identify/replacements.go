package identify

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/widget/table"
	"pitchline/ui/internal/wording"
)

// replacements lists the other belts that run on one belt's pulleys.
type replacements struct {
	taker
	present model.Match
	found   []model.Replacement
	basis   text.Text
	list    list.Model
	titles  text.Text // of the list's columns
}

// newReplacements gives nil after saying why there is no list. The remark, if any, is on the present belt.
func newReplacements(env screen.Env, present model.Match, of machine, remark text.Text) screen.Screen {
	found, basis, err := model.Replacements(env.Doc.Catalog, present, "")
	if err != nil {
		env.Report(err)
		return nil
	}
	return &replacements{taker: taker{env, of}, present: present, found: found, basis: text.Join(" ", basis, remark)}
}

func (r *replacements) Title() text.Text { return text.New("Replacements") }

func (r *replacements) Header() (canvas.Line, *model.Result) {
	if len(r.found) == 0 {
		return nil, nil
	}
	return nil, r.found[r.list.Cursor].Result
}

func (r *replacements) Keys() []keys.Binding {
	bindings := r.list.Keys("fitter's card")
	if len(r.found) > 0 {
		m := r.found[r.list.Cursor].Match
		bindings = append(bindings, takingKeys(func() { r.toCard(m) }, func() { r.toWorkbench(m) })...)
	}
	if r.machine == sameMachine {
		bindings = append(bindings, keys.Bind(keys.Tab, "another belt", func() { r.Post(screen.Push{Screen: newIdentifier(r.Env)}) }))
	}
	return append(bindings, noOtherLetters)
}

// sheet is the screen as it is laid out for one size.
type sheet struct {
	intro        []canvas.Line
	belts, about canvas.Area // about is the panel of the belt under the cursor
	table        canvas.Area // the titles and the rows
}

// place gives up the legend first, and then the remarks that do not fit.
func (r *replacements) place(area canvas.Area) (s sheet) {
	const leastForTable, leastRows = 6, 4
	s.belts = area
	if len(r.found) > 0 {
		height := 0 // the same for every belt, so that the rows stay where they are
		for _, each := range r.found {
			height = max(height, len(aboutLines(area.Inner(), each))+2)
		}
		height = min(height, area.H-leastForTable, area.H/2)
		s.belts, s.about = area.Rows(0, area.H-height), area.Rows(area.H-height, height)
	}
	inner := s.belts.Inner()
	s.intro = inner.Paragraph(canvas.Strong, text.New("Replacements for {belt}", wording.MatchOrder(r.present)))
	legend := inner.Paragraph(canvas.Quiet, text.Join(" ", wording.ShareLegend, r.basis))
	if len(r.found) > 0 && len(s.intro)+len(legend)+leastRows <= inner.H {
		s.intro = append(s.intro, legend...)
	}
	if len(s.intro)+len(r.found)+2 <= inner.H {
		s.intro = append(s.intro, nil)
	}
	s.table = inner.Rows(len(s.intro), inner.H-len(s.intro))
	return s
}

func (s sheet) rows() canvas.Area { return s.table.Rows(1, s.table.H-1) }

func (r *replacements) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		r.lay(r.place(refresh.Area).rows())
	}
	return nil
}

func (r *replacements) lay(area canvas.Area) {
	const cursorAndGap = 4
	if len(r.found) == 0 {
		r.list.Lay(area, []list.Row{{Text: wording.NoReplacement}})
		return
	}
	fit := table.Of(text.New("Fit"), r.found, func(each model.Replacement) text.Text { return fitOf(each).Text })
	lines := table.Lines(area, area.W-area.Widest(fit.Cells...)-cursorAndGap,
		table.Of(text.New("Belt"), r.found, shortName),
		table.Of(text.New("Capacity"), r.found, wording.CapacityShare).Numbers().Spared(1),
		table.Of(text.New("Move shafts"), r.found, shaftMove).Numbers().Spared(2))
	r.titles = text.Join("  ", lines[0], fit.Cells[0])
	isTooWide := area.Measure(lines[0])+area.Widest(fit.Cells...)+cursorAndGap > area.W
	rows := make([]list.Row, len(r.found))
	for i, each := range r.found {
		rows[i] = list.Row{Text: lines[i+1], Suffix: fitOf(each), Choose: func() { r.toCard(each.Match) }}
		rows[i].Suffix.Text = text.Join("", canvas.Plain("  "), rows[i].Suffix.Text)
		if isTooWide {
			r.titles, rows[i].Text = text.New("Belt"), wording.MatchOrder(each.Match)
		}
	}
	r.list.Lay(area, rows)
}

// shortName leaves the figures their room: a belt with no order code has a long description.
func shortName(r model.Replacement) text.Text {
	if r.Belt.HasOrderPattern() {
		return wording.MatchOrder(r.Match)
	}
	return text.Join(", ", wording.BeltName(r.Belt), wording.WidthOf(r.Belt, r.Design.Width.Value), units.Length.Of(r.Length().Value))
}

// fitOf is the worst that there is to say of a replacement, in a word.
func fitOf(r model.Replacement) canvas.Run {
	switch level := r.Level(); {
	case level >= model.Warn:
		return canvas.Run{Text: wording.LevelWord(level), Style: sketch.StyleOf(level)}
	case !r.Share.Known:
		return canvas.Run{Text: text.New("not rated"), Style: canvas.Caution}
	case r.IsWeaker():
		return canvas.Run{Text: text.New("weaker"), Style: canvas.Caution}
	case len(r.Remarks) > 0:
		return canvas.Run{Text: text.New("differs")}
	}
	return canvas.Run{Text: text.New("direct swap"), Style: canvas.Good}
}

func shaftMove(r model.Replacement) text.Text {
	const least = 0.005
	switch {
	case r.CenterShift > least:
		return text.Join("", canvas.Plain("+"), units.Length.Of(r.CenterShift))
	case r.CenterShift < -least:
		return units.Length.Of(r.CenterShift)
	}
	return canvas.Plain("-")
}

func aboutLines(area canvas.Area, r model.Replacement) (lines []canvas.Line) {
	for _, remark := range r.Remarks {
		lines = append(lines, area.Wrap(canvas.Run{Text: canvas.Plain("- ")}, canvas.Normal, remark)...)
	}
	return append(lines, area.Paragraph(canvas.Normal, wording.MatchFigures(r.Match))...)
}

func (r *replacements) View(area canvas.Area) {
	s := r.place(area)
	s.belts.Panel(r.Title(), canvas.More(r.list.HasMore())).WriteLines(s.intro)
	r.list.View(s.rows())
	if len(r.found) == 0 {
		return
	}
	s.table.Write(2, 0, canvas.Quiet, r.titles)
	drawAbout(s.about, text.New("This belt"), aboutLines(s.about.Inner(), r.found[r.list.Cursor]))
}
