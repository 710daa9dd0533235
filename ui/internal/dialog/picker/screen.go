package picker

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
)

// Model is a screen of variants. Enter takes one.
type Model struct {
	dialog.Menu
	env      screen.Env
	variants func() []Variant
	results  []*model.Result // one for each row
	isAimed  bool
}

// New lists variants, which follow the document.
func New(env screen.Env, title text.Phrase, variants func() []Variant) *Model {
	m := &Model{Menu: dialog.Menu{Name: title, Verb: "take", Filter: &list.Filter{}, Leave: env.Back, FillsScreen: true}, env: env, variants: variants}
	m.Rows = m.rows
	return m
}

func (m *Model) rows(area canvas.Area) (rows []list.Row) {
	var marked catalog.Marking
	if !m.Filter.IsEmpty() {
		marked, _ = m.env.Doc.Catalog.Read(m.Filter.Typed()) // GT2 also means belts of other names; most words mean none
	}
	variants := slices.DeleteFunc(m.variants(), func(v Variant) bool {
		isMarked := v.Group != "" && slices.ContainsFunc(marked.Belts, func(belt *catalog.Belt) bool { return belt.ID == v.Design.Belt })
		return !isMarked && !m.Filter.Keeps(v.Group+" "+area.Say(v.Name))
	})
	choices, results := Rows(area, m.env.Doc, variants)
	m.results = nil
	for i, v := range variants {
		if v.Group != "" && (i == 0 || v.Group != variants[i-1].Group) {
			rows, m.results = append(rows, list.Row{Text: canvas.Plain(v.Group), Style: canvas.Strong}), append(m.results, nil)
		}
		if v.IsCurrent && !m.isAimed {
			m.List.Cursor, m.isAimed = len(rows), true
		}
		choices[i].Choose = func() { m.env.Choose(v.Design) }
		rows, m.results = append(rows, choices[i]), append(m.results, results[i])
	}
	isOtherBelt := func(v Variant) bool { return v.Design.Belt != m.env.Doc.Design().Belt }
	if rows == nil && slices.ContainsFunc(m.variants(), isOtherBelt) {
		return NoSuchBelt(m.env)
	}
	return list.OrNoMatch(rows)
}

// NoSuchBelt are the rows of a list of belts that its filter has emptied.
func NoSuchBelt(env screen.Env) []list.Row {
	if !env.Doc.CanAddBelts() {
		return list.OrNoMatch(nil)
	}
	return []list.Row{list.NoMatch(), {Text: text.New("Add a belt from its data sheet"), Choose: env.Opener(screen.AddBelt)}}
}

// remarkHeight is the room for the highlighted variant's first finding, with its frame.
const remarkHeight = 3

func hasRemark(area canvas.Area) bool { return area.H >= 12 }

func listPanel(area canvas.Area) canvas.Area {
	if hasRemark(area) {
		return area.Rows(0, area.H-remarkHeight-1)
	}
	return area
}

// Update implements screen.Screen.
func (m *Model) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		msg = screen.Refresh{Area: listPanel(refresh.Area)}
	}
	return m.Menu.Update(msg)
}

// View implements screen.Screen.
func (m *Model) View(area canvas.Area) {
	m.Menu.View(listPanel(area))
	if !hasRemark(area) {
		return
	}
	remark := area.Rows(area.H-remarkHeight-2, remarkHeight+2).Frame()
	if r := m.Highlighted(); r != nil && r.Verdict() >= model.Warn {
		remark.WriteLines(remark.Paragraph(sketch.VerdictStyle(r), r.Findings[0].Message))
	} else if r != nil {
		remark.WriteLines(remark.Paragraph(canvas.Normal, r.Order()))
	}
}

// Highlighted implements screen.Browser.
func (m *Model) Highlighted() *model.Result {
	if m.List.Cursor < len(m.results) {
		return m.results[m.List.Cursor]
	}
	return nil
}
