package walk

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

// choices are the rows of a list step.
type choices struct {
	titles, rows []list.Row
	names        []text.Text // of the rows; the filter passes their figures over
	current      int
}

// filterKeys take the letters from the common commands. What is typed after the first comes as a message.
func (w *walk) filterKeys() []keys.Binding {
	bindings := w.filter.Keys(w.back)
	if !w.filter.IsEmpty() {
		return bindings
	}
	return append(bindings, keys.BindEach(keys.Letters, "filter", func(letter string) {
		w.filter.Type(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(letter)})
	}))
}

// narrowed keeps the choices that match. The current one becomes the first that starts as typed, so T5 is not taken for AT5.
func (w *walk) narrowed(area canvas.Area, all choices) choices {
	if w.filter.IsEmpty() {
		return all
	}
	kept := choices{titles: all.titles}
	for i, name := range all.names {
		if w.filter.Keeps(area.Say(name)) {
			kept.rows, kept.names = append(kept.rows, all.rows[i]), append(kept.names, name)
		}
	}
	typed := strings.Join(w.filter.Words(), " ")
	kept.current = max(slices.IndexFunc(kept.names, func(name text.Text) bool { return strings.HasPrefix(list.Fold(area.Say(name)), typed) }), 0)
	return kept
}

// listArea leaves the first row to the filter, once something is typed.
func (w *walk) listArea(inner canvas.Area) canvas.Area {
	if w.filter.IsEmpty() {
		return inner
	}
	return inner.Rows(1, inner.H-1)
}

// layList fills the list, and puts the cursor on the current choice if that has changed.
// It reports whether the filter has brought another drive on show.
func (w *walk) layList(area canvas.Area) (hasMoved bool) {
	shown := w.narrowed(area, w.choices(area))
	isRetyped := w.filter.Typed() != w.filtered
	if w.mustAim || isRetyped || w.filter.IsEmpty() && !w.aimed.Equal(w.Given) {
		w.list.Cursor, w.aimed, w.filtered, w.mustAim = len(shown.titles)+shown.current, w.Given, w.filter.Typed(), false
	}
	if len(shown.rows) == 0 {
		rows := list.OrNoMatch(nil)
		if w.step >= makerStep && w.step <= profileStep {
			rows = picker.NoSuchBelt(w.Env)
		}
		w.list.Lay(area, rows)
		return false
	}
	if isRetyped && !w.filter.IsEmpty() {
		shown.rows[shown.current].Preview()
		return true
	}
	w.list.Lay(area, slices.Concat(shown.titles, shown.rows, []list.Row{{}, {Text: w.remark(), Style: canvas.Quiet}}))
	return false
}
