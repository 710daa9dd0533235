package list

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Filter narrows a long list to the rows that hold every word typed.
type Filter struct{ typed []rune }

// IsEmpty reports whether nothing is typed.
func (f *Filter) IsEmpty() bool { return len(f.typed) == 0 }

// Clear shows all rows again.
func (f *Filter) Clear() { f.typed = nil }

// Typed is the text as it was typed.
func (f *Filter) Typed() string { return string(f.typed) }

// Type takes a key that no binding has taken, and reports whether it was text.
func (f *Filter) Type(msg tea.KeyMsg) bool {
	const longest = 40
	if (msg.Type == tea.KeyRunes || msg.Type == tea.KeySpace) && len(f.typed)+len(msg.Runes) <= longest {
		f.typed = append(f.typed, msg.Runes...)
		return true
	}
	return false
}

// Keys correct what was typed. Esc clears it, and then leaves.
func (f *Filter) Keys(leave func()) []keys.Binding {
	if f.IsEmpty() {
		return []keys.Binding{keys.Bind(keys.Esc, "back", leave).Ranked(keys.Always)}
	}
	return append(f.Corrections(), keys.Bind(keys.Esc, "show all", f.Clear).Ranked(keys.Always))
}

// Corrections are Keys without Esc.
func (f *Filter) Corrections() []keys.Binding {
	return []keys.Binding{keys.Bind(keys.Delete, "correct", func() { f.typed = f.typed[:max(len(f.typed)-1, 0)] }).Unlisted()}
}

// Words are the typed words, folded as Matches wants them.
func (f *Filter) Words() []string { return strings.Fields(Fold(string(f.typed))) }

// Fold makes letter case and the decimal mark count for nothing.
func Fold(words string) string { return strings.ReplaceAll(strings.ToLower(words), ",", ".") }

// Matches reports whether a folded text holds every word.
func Matches(folded string, words []string) bool {
	for _, word := range words {
		if !strings.Contains(folded, word) {
			return false
		}
	}
	return true
}

// Keeps reports whether a row with this text stays.
func (f *Filter) Keeps(row string) bool { return Matches(Fold(row), f.Words()) }

// Narrow gives the rows whose text it keeps.
func (f *Filter) Narrow(area canvas.Area, rows ...Row) []Row {
	return slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return !f.Keeps(area.Say(row.Text)) })
}

// View draws the line that shows what was typed.
func (f *Filter) View(row canvas.Area) {
	if f.IsEmpty() {
		row.Write(0, 0, canvas.Quiet, text.New("Type to filter"))
		return
	}
	x := row.Write(row.Write(0, 0, canvas.Normal, canvas.Spaced(text.New("Filter:"))), 0, canvas.Strong, canvas.Plain(f.typed))
	row.Put(x, 0, canvas.Selected, '_')
}

// NoMatch is the row of a list that its filter has emptied.
func NoMatch() Row { return Row{Text: text.New("Nothing matches."), Style: canvas.Quiet} }

// OrNoMatch gives the rows that a filter has left, or else NoMatch.
func OrNoMatch(rows []Row) []Row {
	if len(rows) == 0 {
		return []Row{NoMatch()}
	}
	return rows
}
