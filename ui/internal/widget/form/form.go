// Package form is a list of fields that change in place, by arrows or by typing.
package form

import (
	"cmp"
	"errors"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/typed"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Field is one row of a form. An action that is nil is not offered.
type Field struct {
	Key         model.Key
	Label, Help text.Text
	Value, Note text.Text
	IsDerived   bool // the value was not typed but follows from the others
	TakesWords  bool // a letter starts typing, and is no command
	Level       model.Level
	Longest     int // characters, if the value is more than a figure

	Set         func(typed string) error
	Step        func(by int) error
	StepStock   func(by int) error // to the next size that is from stock
	Clear, Flip func() error
	Open        func()
	Opens       text.Phrase // the footer's word for Open, if it is not "list"
}

// Host is told when typing starts and ends, so that it can take a value back.
type Host interface {
	BeginTyping()
	EndTyping(keep bool)
	MarkStale(isStale bool)
}

// Model is a form.
type Model struct {
	Host  Host
	Enter func() // what Enter does after accepting a value, if the screen has a next step

	fields                []Field
	groups                []Group
	showsGroups           bool
	cursor, top, rowCount int
	labelWidth            int
	line                  *Line // while typing
	problem               text.Text
	problemRows           []canvas.Line
	language              *language.Language
}

// Current is the field under the cursor.
func (f *Model) Current() Field { return f.fields[f.cursor] }

// IsTyping reports whether a value is being typed.
func (f *Model) IsTyping() bool { return f.line != nil }

// HasProblem reports whether an error is on show.
func (f *Model) HasProblem() bool { return f.problem != nil }

// ForgetProblem takes the error off the screen.
func (f *Model) ForgetProblem() { f.problem = nil }

// Rewind goes to the first field.
func (f *Model) Rewind() { f.cursor, f.problem = 0, nil }

// GoTo puts the cursor on the field of a key, if there is one.
func (f *Model) GoTo(key model.Key) {
	if at := slices.IndexFunc(f.fields, func(field Field) bool { return field.Key == key }); at >= 0 {
		f.cursor, f.problem = at, nil
	}
}

// Commands go to each field by its name.
func (f *Model) Commands() (commands []keys.Command) {
	for i, field := range f.fields {
		commands = append(commands, keys.Command{Help: text.New("{name} (field)", field.Label), Run: func() { f.move(i - f.cursor) }})
	}
	return commands
}

// Keys are those that the field under the cursor takes.
func (f *Model) Keys() []keys.Binding {
	move := keys.BindPair(keys.UpDown, "field", f.move)
	if f.IsTyping() {
		return []keys.Binding{
			keys.Bind(keys.Enter, "accept", f.acceptAndGoOn).Ranked(keys.Always),
			keys.Bind(keys.Esc, "cancel", func() { f.stop(false) }).Ranked(keys.Always),
			move, keys.BindPair(keys.Tab, "field", f.move).Unlisted(),
		}
	}
	if f.groups != nil { // the footer has no room for what everyone tries first
		move = move.Ranked(keys.HelpOnly)
	}
	current := f.Current()
	bindings := []keys.Binding{move, keys.BindEnds(f.jump),
		keys.BindPair(keys.Pages, "move by a page", func(by int) { f.jump(by * max(f.rowCount-1, 1)) }).Ranked(keys.HelpOnly)}
	if f.groups != nil {
		bindings = append(bindings, keys.BindPair(keys.Tab, "group", f.toGroup))
	}
	if current.Step != nil {
		step := func(by int) { f.report(current.Step(by)) }
		coarse := keys.Named(text.New("Shift+←→"), "shift+left", "shift+right")
		bindings = append(bindings, keys.BindPair(keys.LeftRight, "change", step),
			keys.BindPair(coarse, "change by ten steps", func(by int) { step(10 * by) }).Ranked(keys.HelpOnly))
	}
	if current.StepStock != nil {
		brackets := keys.Named(text.Verbatim("[ ]"), "[", "]")
		bindings = append(bindings, keys.BindPair(brackets, "stock", func(by int) { f.report(current.StepStock(by)) }))
	}
	if current.TakesWords {
		bindings = append(bindings, keys.BindEach(keys.Letters, "type", f.start))
	} else if current.Set != nil {
		bindings = append(bindings, keys.BindEach(keys.Digits(".,-±"), "type", f.start))
	}
	switch {
	case f.Enter != nil:
		bindings = slices.Insert(bindings, 0, keys.Bind(keys.Enter, "next", f.Enter))
	case current.Open != nil:
		bindings = append(bindings, keys.Bind(keys.Enter, "", current.Open).Unlisted())
	case current.Set != nil:
		bindings = append(bindings, keys.Bind(keys.Enter, "type a value", func() { f.start("") }).Ranked(keys.HelpOnly))
	}
	switch {
	case current.Open != nil: // by Space, as Enter goes on where there is a next step
		bindings = slices.Insert(bindings, 0, keys.Bind(keys.Space, cmp.Or(current.Opens, "list"), current.Open))
	case current.Flip != nil:
		bindings = append(bindings, keys.Bind(keys.Space, "side", func() { f.report(current.Flip()) }))
	}
	if current.Clear != nil {
		bindings = append(bindings, keys.Bind(keys.Delete, "leave the value out", func() { f.report(current.Clear()) }).Ranked(keys.HelpOnly))
	}
	return bindings
}

// report shows an error at the field, without its key when that is the field's own.
func (f *Model) report(err error) {
	input, isInput := errors.AsType[*model.InputError](err)
	switch {
	case err == nil:
		f.problem = nil
	case isInput && input.Key == f.Current().Key:
		f.problem = input.Reason()
	default:
		f.problem = text.Of(err)
	}
}

func (f *Model) move(by int) {
	f.Accept()
	if !f.IsTyping() {
		f.cursor, f.problem = keys.Cycle(f.cursor, by, len(f.fields)), nil
	}
}

// jump moves without wrapping round.
func (f *Model) jump(by int) { f.cursor, f.problem = max(min(f.cursor+by, len(f.fields)-1), 0), nil }

func (f *Model) start(typed string) {
	f.Host.BeginTyping()
	f.line, f.problem = NewValueLine(typed, cmp.Or(f.Current().Longest, 60)), nil
	if typed != "" {
		f.apply()
	}
}

// Type takes a key that no binding has taken, or a paste.
func (f *Model) Type(msg tea.KeyMsg) {
	if !f.IsTyping() {
		if !msg.Paste || f.Current().Set == nil {
			return
		}
		f.start("")
	}
	f.line.Type(msg)
	f.apply()
}

func (f *Model) apply() {
	f.report(f.Current().Set(typed.InEnglish(f.language, f.Current().Key, f.line.Value())))
	f.Host.MarkStale(f.HasProblem())
}

// Accept ends typing, unless the value has a problem: that stays to be mended.
func (f *Model) Accept() {
	if f.IsTyping() && (!f.HasProblem() || f.line.Value() == "") {
		f.stop(!f.HasProblem())
	}
}

// acceptAndGoOn moves down where the fields are filled in turn, so that the next value does not replace this one.
func (f *Model) acceptAndGoOn() {
	if f.Accept(); f.Enter != nil && !f.IsTyping() && f.cursor < len(f.fields)-1 {
		f.move(1)
	}
}

func (f *Model) stop(keep bool) {
	f.line, f.problem = nil, nil
	f.Host.EndTyping(keep)
}

func (f *Model) click(i int) {
	if open := f.Current().Open; !f.IsTyping() && i == f.cursor && open != nil {
		open()
		return
	}
	f.move(i - f.cursor)
}
