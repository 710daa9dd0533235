package addbelt

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/ownsheet"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

var ctrlS = keys.Named(text.New("Ctrl+S"), "ctrl+s")

// sheet is the form of a draft, beside its curve and its checks.
type sheet struct {
	screen.Env
	draft, beforeTyping *ownsheet.Draft
	opened              string            // the draft's text at the start
	saved               string            // the file's text at the start, if there is one
	kept                map[string]string // the store's sheets, by id

	checked  string        // the text that belt and findings are of
	belt     *catalog.Belt // nil while there are mistakes
	findings []finding

	form        form.Model
	fields      []form.Field
	checks      list.Model
	showsChecks bool // in place of the form
}

func newSheet(env screen.Env, draft *ownsheet.Draft, saved string) *sheet {
	s := &sheet{Env: env, draft: draft, opened: draft.Text(), saved: saved, kept: env.Doc.Store.Sheets()}
	s.form = form.Model{Host: s, Enter: s.goOn}
	return s
}

func (s *sheet) Title() text.Text                     { return text.New("Add a belt") }
func (s *sheet) Header() (canvas.Line, *model.Result) { return nil, nil }

// IsTyping is always true, so that no letter leads away from the draft.
func (s *sheet) IsTyping() bool { return true }

func (s *sheet) BeginTyping() { s.beforeTyping = s.draft }

func (s *sheet) EndTyping(keep bool) {
	s.MarkStale(!keep)
	s.beforeTyping = nil
}

func (s *sheet) MarkStale(isStale bool) {
	if isStale {
		s.draft = s.beforeTyping
	}
}

// edit starts afresh at each key of a value that is being typed.
func (s *sheet) edit(change func(*ownsheet.Draft)) {
	if s.beforeTyping != nil {
		s.draft = s.beforeTyping
	}
	s.draft = s.draft.Clone()
	change(s.draft)
}

func (s *sheet) goOn() {
	at := slices.IndexFunc(s.fields, func(f form.Field) bool { return f.Key == s.form.Current().Key })
	s.form.GoTo(s.fields[min(at+1, len(s.fields)-1)].Key)
}

func (s *sheet) leave() {
	if s.draft.Text() == s.opened {
		s.Back()
		return
	}
	dialog.Confirm(s.Env, text.New("This belt is not saved yet."), "Yes, throw it away", s.Back)
}

func (s *sheet) Keys() []keys.Binding {
	save := keys.Bind(ctrlS, "save", func() { s.save(false) }).Ranked(keys.Always)
	flip := func() { s.showsChecks = !s.showsChecks }
	switch {
	case s.showsChecks:
		return append(s.checks.Keys(""), save, keys.Bind(keys.Tab, "back", flip).Unlisted(), keys.Bind(keys.Esc, "back", flip).Ranked(keys.Always))
	case s.form.IsTyping():
		return append(s.form.Keys(), save.Unlisted())
	}
	var bindings []keys.Binding
	current := s.form.Current()
	if key := string(current.Key); s.draft.IsCarried(key) {
		bindings = append(bindings, keys.Bind(keys.Space, "confirm", func() {
			s.edit(func(d *ownsheet.Draft) { d.Confirm(key) })
			s.goOn()
		}))
	}
	if current.Open != nil {
		bindings = append(bindings, keys.Bind(keys.Enter, "table", current.Open))
	}
	bindings = append(bindings, keys.Bind(keys.Tab, "checks", flip))
	for _, b := range s.form.Keys() {
		if !keys.Takes(bindings, b.Key) && (current.Open == nil || b.Help != current.Opens) {
			bindings = append(bindings, b)
		}
	}
	return append(bindings, save, keys.Bind(keys.Esc, "back", s.leave).Ranked(keys.Always))
}

func (s *sheet) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		s.receive(msg)
	case screen.Refresh:
		s.check()
		at := s.place(msg.Area)
		s.fields = s.formFields(msg.Area)
		s.form.Fill(msg.Area, s.fields)
		if !s.showsChecks {
			s.form.Fit(at.work.Inner())
		}
		s.checks.Lay(at.checks.Inner(), append(rowsOf(s.findings), carriedRow(s.draft)))
	}
	return nil
}

func (s *sheet) receive(msg tea.KeyMsg) {
	switch table := tableOf(string(s.form.Current().Key)); {
	case s.showsChecks:
	case s.form.IsTyping():
		s.form.Type(msg)
	case msg.Paste && table != "":
		s.openTable(table).Update(msg)
	case msg.Paste && strings.ContainsAny(strings.TrimSpace(string(msg.Runes)), "\r\n"):
		s.Say(text.New("Go to Widths or Rating first, then paste the table."))
	case msg.Type == tea.KeyRunes:
		msg.Paste = true // so that any character starts a value, as in 8M
		s.form.Type(msg)
	}
}

type places struct{ work, curve, checks canvas.Area }

// placesIn puts the work beside the curve and the checks. A narrow window has it above the checks alone.
func placesIn(area canvas.Area, workWidth int) (at places) {
	if area.W < 76 {
		height := max(area.H*2/5, 4)
		return places{work: area.Rows(0, area.H-height+1), checks: area.Rows(area.H-height, height)}
	}
	at.work, at.checks = area.Sub(0, 0, workWidth, area.H), area.Sub(workWidth-1, 0, area.W-workWidth+1, area.H)
	if height := area.H / 2; height >= 9 {
		at.curve, at.checks = at.checks.Rows(0, height), at.checks.Rows(height-1, area.H-height+1)
	}
	return at
}

func (s *sheet) place(area canvas.Area) places {
	if s.showsChecks {
		height := max(area.H/2, min(area.H-2, 8))
		return places{curve: area.Rows(0, height), checks: area.Rows(height-1, area.H-height+1)}
	}
	return placesIn(area, min(area.W*11/20, 70))
}

func (s *sheet) View(area canvas.Area) {
	at := s.place(area)
	if !s.showsChecks {
		s.form.View(at.work.Panel(text.New("Data sheet"), canvas.More(s.form.HasMore())), true)
	}
	drawCurve(at.curve, s.draft)
	s.checks.View(at.checks.Panel(text.New("Checks"), canvas.More(s.checks.HasMore())))
	if !s.showsChecks {
		area.Hint(s.form.Current().Help)
	}
}
