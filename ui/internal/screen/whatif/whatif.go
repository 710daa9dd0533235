// Package whatif shows what another width, pulley, length or maker would do to the drive in hand.
package whatif

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/keys"
)

type whatIf struct {
	screen.Env
	of     *model.Result // what the rows were worked out for
	rows   []row
	shared []model.Finding

	cursor, first int
}

// New starts on the drive in hand.
func New(env screen.Env) screen.Screen {
	w := &whatIf{Env: env}
	w.follow()
	return w
}

// OtherMakers starts on the first other maker that has a belt to offer.
func OtherMakers(env screen.Env) screen.Screen {
	w := &whatIf{Env: env}
	w.follow()
	isOther := func(r row) bool { return r.cells != nil && r.cells[r.cursor].drive.Belt.Maker != w.of.Belt.Maker }
	w.cursor = max(slices.IndexFunc(w.rows, isOther), 0)
	return w
}

// follow works the rows out again when the drive in hand is another.
func (w *whatIf) follow() {
	if r := w.Doc.Result(); r != w.of {
		w.of, w.rows = r, rowsOf(w.Doc)
		w.shared = sharedBy(w.rows, r)
		if w.cursor >= len(w.rows) || w.rows[w.cursor].cells == nil {
			w.cursor = 0
		}
	}
}

func (w *whatIf) Title() text.Text { return text.New("What if") }

func (w *whatIf) selected() cell { return w.rows[w.cursor].cells[w.rows[w.cursor].cursor] }

func (w *whatIf) Highlighted() *model.Result {
	w.follow()
	return w.selected().drive
}

func (w *whatIf) take() { w.Choose(w.Highlighted().Design) }

// moveDown passes over a maker that has no belt to offer.
func (w *whatIf) moveDown(by int) {
	for at := w.cursor + by; at >= 0 && at < len(w.rows); at += by {
		if w.rows[at].cells != nil {
			w.cursor = at
			return
		}
	}
}

func (w *whatIf) moveAlong(by int) {
	r := &w.rows[w.cursor]
	r.cursor = min(max(r.cursor+by, 0), len(r.cells)-1)
}

func (w *whatIf) Keys() []keys.Binding {
	return slices.Concat([]keys.Binding{
		keys.BindPair(keys.UpDown, "what to vary", w.moveDown),
		keys.BindPair(keys.LeftRight, "choose", w.moveAlong),
		keys.Bind(keys.Enter, "take", w.take),
		keys.BindPair(keys.Pages, "ten further", func(by int) { w.moveAlong(10 * by) }).Ranked(keys.HelpOnly),
		keys.BindEnds(w.moveAlong),
	}, w.PinKeys())
}

func (w *whatIf) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		w.follow()
		w.scroll(w.place(refresh.Area))
	}
	return nil
}
