package addbelt

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/ownsheet"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

// table takes one of a sheet's tables as text, and shows what is read from it.
type table struct {
	screen.Env
	sheet *sheet
	key   string
	pad   pad
	paste ownsheet.Paste // as it was last read

	reading      ownsheet.Reading
	findings     []finding
	isJustPasted bool // so that Enter takes the table, and starts no line
	read         list.Model
}

func (s *sheet) openTable(key string) *table {
	t := &table{Env: s.Env, sheet: s, key: key}
	t.pad.insert(s.draft.Table(key))
	t.pad.row, t.pad.column = 0, 0
	t.reread(ownsheet.Paste{Text: t.pad.String(), IsEdited: true})
	s.Post(screen.Push{Screen: t})
	return t
}

func (t *table) Title() text.Text                     { return t.sheet.Title() }
func (t *table) Header() (canvas.Line, *model.Result) { return nil, nil }
func (t *table) IsTyping() bool                       { return true }

func (t *table) isUntouched() bool {
	return t.paste.IsEdited && t.pad.String() == t.sheet.draft.Table(t.key)
}
func (t *table) isRating() bool { return t.key == ownsheet.KeyRating || t.key == ownsheet.KeyPowers }

func (t *table) reread(paste ownsheet.Paste) {
	t.paste, t.reading, t.findings = paste, t.sheet.draft.Read(t.key, paste), nil
	t.read.Rewind()
	if t.reading.Draft != nil {
		_, all := findingsOf(t.reading.Draft)
		t.findings = slices.DeleteFunc(all, func(f finding) bool { return tableOf(f.key) != t.shownKey() })
	}
}

// shownKey differs from key once a power table has taken the place of a tooth's rating, or the reverse.
func (t *table) shownKey() string {
	switch {
	case !t.isRating():
		return t.key
	case t.reading.Draft.Get(ownsheet.KeyPowers) != nil:
		return ownsheet.KeyPowers
	}
	return ownsheet.KeyRating
}

func (t *table) take() {
	t.Then(t.reading.Refusal, func() {
		t.sheet.draft = t.reading.Draft
		t.Back()
	})
}

func (t *table) leave() {
	if t.isUntouched() || strings.TrimSpace(t.pad.String()) == "" {
		t.Back()
		return
	}
	dialog.Confirm(t.Env, text.New("This table is not taken yet."), "Yes, throw it away", t.Back)
}

func (t *table) clear() {
	t.pad = pad{}
	t.reread(ownsheet.Paste{})
}

func (t *table) Keys() []keys.Binding {
	bindings := []keys.Binding{keys.Bind(ctrlS, "take", t.take).Ranked(keys.Always)}
	if t.isJustPasted {
		bindings = []keys.Binding{keys.Bind(keys.Enter, "take", t.take).Ranked(keys.Always), bindings[0].Unlisted()}
	}
	if t.reading.HasChoices {
		bindings = append(bindings, keys.Bind(keys.Named(text.New("Ctrl+N"), "ctrl+n"), "choose", func() {
			t.paste.Choice++
			t.reread(t.paste)
		}))
	}
	return append(bindings,
		keys.Bind(keys.Named(text.New("Ctrl+U"), "ctrl+u"), "clear", t.clear),
		keys.Bind(keys.Named(text.New("Ctrl+K"), "ctrl+k"), "delete line", t.pad.deleteLine),
		keys.BindPair(keys.Pages, "scroll", func(by int) {
			keys.Press(t.read.Keys(""), tea.KeyMsg{Type: map[int]tea.KeyType{-1: tea.KeyPgUp, 1: tea.KeyPgDown}[by]})
		}),
		keys.Bind(keys.Esc, "back", t.leave).Ranked(keys.Always))
}

func (t *table) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		isTable := msg.Paste && len(strings.Fields(string(msg.Runes))) > 1
		if isTable && t.isUntouched() {
			t.clear()
		}
		if t.isJustPasted && isTable && t.pad.column > 0 { // the next page of the table
			t.pad.insert("\n")
		}
		if t.isJustPasted = isTable; !t.pad.take(msg) {
			t.Report(text.Error("That is too long for a table."))
		}
	case screen.Refresh:
		if now := t.pad.String(); now != t.paste.Text {
			t.paste.Text = now
			t.reread(t.paste)
		}
		at := t.place(msg.Area)
		t.pad.fit(at.work.Inner())
		t.read.Lay(at.checks.Inner(), t.rows(at.checks.Inner()))
	}
	return nil
}

// place gives the wide table of widths the whole width.
func (t *table) place(area canvas.Area) places {
	if t.isRating() && area.W >= 76 {
		return placesIn(area, area.W/2)
	}
	height := max(area.H*2/5, 4)
	return places{work: area.Rows(0, height), checks: area.Rows(height-1, area.H-height+1)}
}

func (t *table) rows(area canvas.Area) (rows []list.Row) {
	if t.reading.Refusal != nil {
		return []list.Row{{Text: text.Of(t.reading.Refusal), Style: canvas.Caution}}
	}
	for _, remark := range t.reading.Remarks {
		rows = append(rows, list.Row{Text: remark, Style: canvas.Accent})
	}
	rows = append(rows, rowsOf(t.findings)...)
	var cells [][]text.Text
	for line := range strings.Lines(t.reading.Draft.Table(t.shownKey())) {
		var row []text.Text
		for _, word := range strings.Fields(line) {
			if strings.Contains(word, ".") { // as the sheet has it
				word = strings.TrimRight(word, "0")
			}
			row = append(row, text.Number(word))
		}
		cells = append(cells, row)
	}
	for _, line := range area.Table(cells, 2) {
		rows = append(rows, list.Row{Text: line})
	}
	return rows
}

func (t *table) View(area canvas.Area) {
	at := t.place(area)
	t.pad.draw(at.work.Panel(t.sheet.form.Current().Label, nil))
	if t.reading.Draft != nil {
		drawCurve(at.curve, t.reading.Draft)
	} else if at.curve.H > 0 {
		at.curve.Panel(text.New("Rating"), nil)
	}
	t.read.View(at.checks.Panel(text.New("As read"), canvas.More(t.read.HasMore())))
	if t.isUntouched() {
		area.Hint(text.New("a paste replaces this table; or edit it"))
	}
}
