package identify

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// replacements lists the other belts that run on one belt's pulleys.
type replacements struct {
	taker
	present model.Match
	found   []model.Replacement
	basis   text.Text
	list    list.Model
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
	bindings := r.list.Keys("take")
	if len(r.found) > 0 {
		bindings = slices.Insert(bindings, 1, cardKey(func() { r.toCard(r.found[r.list.Cursor].Match) }))
	}
	if r.machine == sameMachine {
		bindings = append(bindings, keys.Bind(keys.Tab, "another belt", func() { r.Post(screen.Push{Screen: newIdentifier(r.Env)}) }))
	}
	return append(bindings, noOtherLetters)
}

// place keeps what the shares mean in sight, however long the list is.
func (r *replacements) place(inner canvas.Area) (intro []canvas.Line, belts canvas.Area) {
	intro = inner.Paragraph(canvas.Strong, text.New("Replacements for {belt}", wording.MatchOrder(r.present)))
	if len(r.found) > 0 {
		intro = append(intro, inner.Paragraph(canvas.Quiet, text.Join(" ", wording.ShareLegend, r.basis))...)
	}
	intro = append(intro, nil)
	intro = intro[:min(len(intro), inner.H/2)]
	return intro, inner.Rows(len(intro), inner.H-len(intro))
}

func (r *replacements) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		_, area := r.place(refresh.Area.Inner())
		r.list.Lay(area, r.rows(area))
	}
	return nil
}

func (r *replacements) rows(area canvas.Area) (rows []list.Row) {
	const shareWidth = 7
	for _, each := range r.found {
		row := beltRow(each.Match, each.Remarks, func() { r.toWorkbench(each.Match) })
		row.Prefix = canvas.Run{Text: area.Padded(wording.CapacityShare(each), shareWidth), Style: canvas.Strong}
		if each.IsWeaker() {
			row.Prefix.Style = canvas.Caution
		}
		rows = append(rows, row)
	}
	if rows == nil {
		return []list.Row{{Text: wording.NoReplacement}}
	}
	return rows
}

func (r *replacements) View(area canvas.Area) {
	inner := area.Panel(r.Title(), canvas.More(r.list.HasMore()))
	intro, belts := r.place(inner)
	inner.WriteLines(intro)
	r.list.View(belts)
}
