package identify

import (
	"errors"
	"image"
	"slices"
	"strings"
	"unicode"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
)

// clue is a field. Unlike a form's, it keeps what was typed, so that a marking can be mended in place.
type clue struct {
	key                  model.Key
	heading, label, help text.Phrase // a heading starts a group
	line                 *form.Line
}

var allClues = []clue{
	{key: model.KeyBelt, heading: "On the belt", label: "Marking", help: "what is printed on its back; leave it empty if worn off"},
	{key: model.KeyBeltTeeth, label: "Teeth", help: "mark one tooth, and count all the way round"},
	{key: model.KeyLength, label: "Length", help: "laid flat, from end to end; it may be 1 % off"},
	{key: model.KeyWidth, label: "Width", help: "across the belt, or its track on a pulley"},
	{key: model.KeyZ1, heading: "On the machine", label: "Driver", help: "teeth of the motor's pulley"},
	{key: model.KeyZ2, label: "Driven", help: "teeth of the other pulley"},
	{key: model.KeyCenter, label: "Centres", help: "from the middle of one shaft to the other's"},
	{key: model.KeyPitch, label: "Pitch", help: "from tooth to tooth; measure over ten and divide"},
	{key: model.KeyDiameter1, label: "Driver Ø", help: "over the teeth of the motor's pulley, not its flanges"},
	{key: model.KeyIdler, label: "Idler", help: "its side and diameter, such as back:40"},
	{key: model.KeyRPM, label: "Speed", help: "of the motor in rpm, to see what each belt carries"},
}

// firstClues is how many are on show until the cursor goes past them.
const firstClues = 7

type clueForm struct {
	clues         []clue
	system        units.System
	cursor, shown int

	isEmpty bool
	problem *model.InputError
	// isHalfTyped is set while a problem may be only that of a value that is not finished.
	isHalfTyped bool
}

func newClueForm(system units.System) clueForm {
	f := clueForm{clues: slices.Clone(allClues), system: system, shown: firstClues, isEmpty: true}
	for i := range f.clues {
		f.clues[i].line = form.NewValueLine("", 100)
	}
	return f
}

func (f *clueForm) current() clue { return f.clues[f.cursor] }

func (f *clueForm) indexOf(key model.Key) int {
	return slices.IndexFunc(f.clues, func(c clue) bool { return c.key == key })
}

func (f *clueForm) hasLetters(key model.Key) bool {
	return strings.ContainsFunc(f.clues[f.indexOf(key)].line.Value(), unicode.IsLetter)
}

func (f *clueForm) goTo(key model.Key) {
	f.cursor, f.isHalfTyped = max(f.indexOf(key), 0), false
	if f.cursor >= f.shown {
		f.shown = len(f.clues)
	}
}

func (f *clueForm) move(by int) { f.goTo(f.clues[keys.Cycle(f.cursor, by, len(f.clues))].key) }

func (f *clueForm) showProblem() { f.goTo(f.problem.Key) }

// identify reads all that is typed. It finds nothing if that is nothing, or has a problem.
func (f *clueForm) identify(cat *catalog.Catalog, l *language.Language) (found model.Identification) {
	clues, err := f.read(l)
	if f.isEmpty = clues.IsEmpty(); err == nil && !f.isEmpty {
		found, err = model.Identify(cat, clues)
	}
	f.problem, _ = errors.AsType[*model.InputError](err) // the model gives no other sort
	f.isHalfTyped = f.problem != nil && f.problem.Key == f.current().key
	return found
}

func (f *clueForm) read(l *language.Language) (clues model.Clues, err error) {
	clues.Design.Units = f.system
	edit := func(change func(*model.Clues) error) error { return change(&clues) }
	for _, in := range model.ClueInputs() {
		if at := f.indexOf(in.Key); at >= 0 && err == nil && strings.TrimSpace(f.clues[at].line.Value()) != "" {
			err = form.InputField(in, &clues, f.system, edit).Set(typed.InEnglish(l, in.Key, f.clues[at].line.Value()))
		}
	}
	return clues, err
}

// problemText names the field as the screen does.
func (f *clueForm) problemText() text.Text {
	if at := f.indexOf(f.problem.Key); at >= 0 {
		return text.Join(": ", f.clues[at].label, f.problem.Reason())
	}
	return text.Of(f.problem)
}

func (f *clueForm) labelWidth(area canvas.Area) (width int) {
	for _, c := range f.clues {
		width = max(width, area.Measure(c.label)+3)
	}
	return width
}

// rowOf counts the headings in.
func (f *clueForm) rowOf(at int) int {
	row := at
	for _, c := range f.clues[:at+1] {
		if c.heading != "" {
			row++
		}
	}
	return row
}

func (f *clueForm) view(panel canvas.Area, focused bool, click func(model.Key)) {
	height := panel.Inner().H
	top := max(f.rowOf(f.cursor)-height+1, 0)
	area := panel.Panel(text.New("What you know"), canvas.More(f.shown < len(f.clues) || f.rowOf(f.shown-1) >= top+height))
	labelWidth := f.labelWidth(area)
	for at, c := range f.clues[:f.shown] {
		y, isCurrent, style := f.rowOf(at)-top, focused && at == f.cursor, canvas.Normal
		if c.heading != "" {
			area.Write(0, y-1, canvas.Quiet, c.heading)
		}
		row := area.Rows(y, 1)
		if isCurrent {
			row.Put(0, 0, canvas.Accent, '>')
		}
		if f.problem != nil && f.problem.Key == c.key && !f.isHalfTyped {
			style = canvas.Caution
			row.Put(1, 0, style, '?')
		}
		row.Write(2, 0, style, c.label)
		c.line.Draw(row.Sub(labelWidth, 0, row.W-labelWidth, 1), isCurrent)
		row.OnClick(func(image.Point) { click(c.key) })
	}
}
