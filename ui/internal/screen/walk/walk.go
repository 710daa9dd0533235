// Package walk leads from the maker to the load.
package walk

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/panel/fields"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

type step int

const (
	makerStep step = iota
	rangeStep
	profileStep
	widthStep
	pulleysStep
	loadStep
)

var (
	stepNames  = [...]text.Phrase{"Maker", "Range", "Profile", "Width", "Pulleys", "Load"}
	pulleyKeys = []model.Key{model.KeyZ1, model.KeyZ2, model.KeyCenter, model.KeyIdler, model.KeyOmega, model.KeyLength}
	// These come first, as they fill in those below them.
	leadingKeys = []model.Key{model.KeyMotor, model.KeyMachine, model.KeyHours}
	// These are chosen in the steps before the forms, or by a key.
	notInForms = []model.Key{model.KeyBelt, model.KeyWidth, model.KeyCord, model.KeyUnits, model.KeyKind}
)

type walk struct {
	screen.Env
	*document.Walk
	bench      bench.Model
	list       list.Model
	form       form.Model
	step       step
	first      *catalog.Belt // on show at the start
	firstOffer FirstOffer

	aimed               model.Design // what was given when the cursor was last put on the current choice
	mustAim, isOnAMaker bool
	reaches             reaches
}

// New starts a walk from the inputs given so far.
func New(env screen.Env, given model.Design, firstOffer FirstOffer) (screen.Screen, error) {
	w := &walk{Env: env, Walk: &document.Walk{Given: given}, bench: bench.Model{Env: env}, firstOffer: firstOffer}
	w.form = form.Model{Host: env.Doc, Enter: w.next}
	var err error
	if w.first, err = env.Doc.Catalog.Belt(given.Belt); err != nil {
		belts := env.Doc.Catalog.Belts()
		firstMaker := belts[0].Maker
		w.first = w.likeliest(slices.DeleteFunc(belts, func(b *catalog.Belt) bool { return b.Maker != firstMaker }), nil)
	}
	if w.Walk, err = env.Doc.BeginWalk(given, w.designOn(w.first)); err != nil {
		return nil, err
	}
	w.goTo(makerStep)
	return w, nil
}

func (w *walk) Title() text.Text {
	return text.New("Step {number} of {steps}", text.Terms{"number": text.Count(w.step + 1), "steps": text.Count(len(stepNames))})
}

func (w *walk) Header() (trail canvas.Line, drive *model.Result) {
	r := w.Doc.Result()
	chosen := []text.Text{canvas.Plain(r.Belt.Maker), canvas.Plain(r.Belt.Range), canvas.Plain(r.Belt.Profile), wording.Width(r), stepNames[pulleysStep]}
	for at, name := range stepNames {
		if at > 0 {
			trail = trail.Add(canvas.Quiet, canvas.Plain(" > "))
		}
		switch {
		case step(at) < w.step:
			trail = trail.Add(canvas.Normal, chosen[at])
		case step(at) == w.step:
			trail = trail.Add(canvas.Accent, text.Join("", canvas.Plain("["), name, canvas.Plain("]")))
		default:
			trail = trail.Add(canvas.Quiet, name)
		}
	}
	if w.step == makerStep && !w.hasLoad() { // nobody has asked for this drive
		return trail, nil
	}
	return trail, r
}

func (w *walk) isList() bool   { return w.step <= widthStep }
func (w *walk) IsTyping() bool { return w.form.IsTyping() }

func (w *walk) goTo(to step) {
	switch {
	case to == loadStep:
		w.Report(w.Doc.Show(w.withExampleLoad()))
	case w.step == loadStep:
		w.Report(w.Doc.Show(withoutExampleLoad(w.Doc.Design(), w.Given)))
	}
	w.step, w.Begun, w.mustAim = to, to > makerStep, true
	w.form.Rewind()
	w.list.Rewind()
}

func (w *walk) next() {
	if w.step < loadStep {
		w.goTo(w.step + 1)
		return
	}
	remark := text.New("This is the workbench: change any value in place. Press ? for all keys.")
	if w.hasExampleLoad() {
		remark = text.New("The load is still the example: type your own. Any value changes in place.")
	}
	w.Opened(remark, w.Doc.Adopt(w.Doc.Design()))
}

// stepKind starts the walk afresh on the sort of belt that is made for the next kind.
func (w *walk) stepKind(by int) {
	w.Given = w.Given.OfKind(keys.ItemAfter(model.Kinds(), w.Given.Kind, by))
	w.first = w.likeliest(w.Doc.Catalog.Belts(), nil)
	w.Report(w.Doc.Show(w.designOn(w.first)))
	w.aimed, w.mustAim = w.Given, w.isOnAMaker
}

func (w *walk) Keys() []keys.Binding {
	if w.IsTyping() {
		return w.form.Keys()
	}
	if w.step == makerStep {
		return append(w.list.Keys("next"), keys.BindPair(keys.LeftRight, "kind of drive", w.stepKind))
	}
	bindings := w.bench.Keys()
	if w.isList() {
		bindings = append(bindings, w.list.Keys("next")...)
	} else {
		bindings = append(bindings, w.form.Keys()...)
	}
	if w.step == widthStep && len(w.Doc.Result().Belt.Cords) > 1 {
		bindings = append(bindings, keys.BindPair(keys.LeftRight, "cord", func(by int) { w.Report(fields.StepCord(w.Doc, by)) }))
	}
	return append(bindings, keys.Bind(keys.Esc, "back", func() { w.goTo(w.step - 1) }).Ranked(keys.Always))
}

func (w *walk) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if !w.isList() {
			w.form.Type(msg)
		}
	case screen.Refresh:
		w.refresh(msg.Area)
	}
	return nil
}

func (w *walk) refresh(area canvas.Area) {
	if w.step == makerStep {
		inner := startPanel(area).Inner()
		w.lay(inner, w.startRows)
		return
	}
	width := 46
	if w.step < widthStep {
		width = 52 // for a table of five columns
	}
	inner := w.bench.Lay(area, width, w.IsTyping()).Inner()
	if w.isList() {
		w.lay(inner, w.stepRows)
		return
	}
	shown := fields.Of(w.Env, func(key model.Key) bool {
		return !slices.Contains(notInForms, key) && slices.Contains(pulleyKeys, key) == (w.step == pulleysStep)
	})
	w.markExamples(shown)
	leading := slices.DeleteFunc(slices.Clone(shown), func(f form.Field) bool { return !slices.Contains(leadingKeys, f.Key) })
	rest := slices.DeleteFunc(shown, func(f form.Field) bool { return slices.Contains(leadingKeys, f.Key) })
	w.form.Fill(inner, append(leading, rest...))
	w.form.Fit(inner)
}

// lay fills the list, and puts the cursor on the current choice if that has changed.
func (w *walk) lay(area canvas.Area, rowsIn func(canvas.Area) (rows []list.Row, current int)) {
	rows, current := rowsIn(area)
	if w.mustAim || !w.aimed.Equal(w.Given) {
		w.list.Cursor, w.aimed, w.mustAim = current, w.Given, false
		w.isOnAMaker = w.isOnAMaker || w.firstOffer == MakersFirst
	}
	w.list.Lay(area, rows)
}

func (w *walk) View(area canvas.Area) {
	title := text.Join(". ", text.Count(w.step+1), stepNames[w.step])
	if w.hasExampleLoad() {
		title = text.Join(". ", text.Count(w.step+1), text.New("Load: an example"))
	}
	switch {
	case w.step == makerStep:
		w.viewStart(area)
	case w.isList():
		w.list.View(w.bench.View(area, w.basis()).Panel(title, canvas.More(w.list.HasMore())))
	default:
		w.form.View(w.bench.View(area, w.form.Current().Help).Panel(title, canvas.More(w.form.HasMore())), true)
	}
}
