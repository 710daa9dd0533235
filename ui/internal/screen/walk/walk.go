// Package walk is the first screen, and the steps that lead from it to a drive.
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
	startStep step = iota
	kindStep
	makerStep
	rangeStep
	profileStep
	widthStep
	pulleysStep
	loadStep
)

var (
	stepNames  = [...]text.Phrase{kindStep: "Kind", "Maker", "Range", "Profile", "Width", "Pulleys", "Load"}
	pulleyKeys = []model.Key{model.KeyZ1, model.KeyZ2, model.KeyCenter, model.KeyIdler, model.KeyOmega, model.KeyLength}
	// These come first, as they fill in those below them.
	leadingKeys = []model.Key{model.KeyMotor, model.KeyMachine, model.KeyHours}
	// These are chosen in the steps before the forms, or by a key.
	notInForms = []model.Key{model.KeyBelt, model.KeyWidth, model.KeyCord, model.KeyUnits, model.KeyKind}
)

type walk struct {
	screen.Env
	*document.Walk
	start  start
	bench  bench.Model
	list   list.Model
	filter list.Filter
	form   form.Model
	step   step

	// What was given and typed when the cursor was last put on the current choice.
	aimed    model.Design
	filtered string
	mustAim  bool
	reaches  reaches
}

// New starts from the inputs given so far. If they name a belt, the first screen is passed over.
func New(env screen.Env, given model.Design, opening Opening) (screen.Screen, error) {
	w := &walk{Env: env, Walk: &document.Walk{Given: given}, bench: bench.Model{Env: env}}
	w.start = start{Env: env, Opening: opening, begin: w.next}
	w.form = form.Model{Host: env.Doc, Enter: w.next}
	first, err := env.Doc.Catalog.Belt(given.Belt)
	if err != nil {
		belts := env.Doc.Catalog.Belts()
		firstMaker := belts[0].Maker
		first = w.likeliest(slices.DeleteFunc(belts, func(b *catalog.Belt) bool { return b.Maker != firstMaker }), nil)
	}
	if w.Walk, err = env.Doc.BeginWalk(given, w.designOn(first)); err != nil {
		return nil, err
	}
	if given.Belt != "" {
		w.goTo(kindStep)
	}
	return w, nil
}

func (w *walk) Title() text.Text {
	if w.step == startStep {
		return w.start.title()
	}
	return text.New("Step {number} of {steps}", text.Terms{"number": text.Count(w.step), "steps": text.Count(loadStep)})
}

func (w *walk) Header() (trail canvas.Line, drive *model.Result) {
	if w.step == startStep { // nobody has asked for a drive yet
		return canvas.Text(canvas.Normal, w.Title()), nil
	}
	return w.trail(nil, kindStep, loadStep), w.Doc.Result()
}

// ShortTrails count the step, and name it with its neighbours or alone.
func (w *walk) ShortTrails() []canvas.Line {
	if w.step == startStep {
		return nil
	}
	before, after := max(w.step-1, kindStep), min(w.step+1, loadStep)
	count := text.Join("/", text.Count(w.step), text.Count(loadStep))
	lead := func(words text.Text) canvas.Line {
		return canvas.Text(canvas.Quiet, text.Join("", words, canvas.Plain("  ")))
	}
	return []canvas.Line{w.trail(lead(w.Title()), before, after), w.trail(lead(count), before, after), w.trail(lead(count), w.step, w.step)}
}

// trail adds some steps to a line: what was chosen in those that are done, and the names of the rest.
func (w *walk) trail(trail canvas.Line, first, last step) canvas.Line {
	r := w.Doc.Result()
	chosen := []text.Text{
		kindStep: stepNames[kindStep], canvas.Plain(r.Belt.Maker), canvas.Plain(r.Belt.Range), canvas.Plain(r.Belt.Profile), wording.Width(r), stepNames[pulleysStep],
	}
	for at := first; at <= last; at++ {
		if at > first {
			trail = trail.Add(canvas.Quiet, canvas.Plain(" > "))
		}
		switch {
		case at < w.step:
			trail = trail.Add(canvas.Normal, chosen[at])
		case at == w.step:
			trail = trail.Add(canvas.Accent, text.Join("", canvas.Plain("["), stepNames[at], canvas.Plain("]")))
		default:
			trail = trail.Add(canvas.Quiet, stepNames[at])
		}
	}
	return trail
}

func (w *walk) isList() bool   { return w.step > startStep && w.step <= widthStep }
func (w *walk) IsTyping() bool { return w.form.IsTyping() || !w.filter.IsEmpty() }
func (w *walk) back()          { w.goTo(w.step - 1) }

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
	w.filter.Clear()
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

// setKind starts afresh on the sort of belt that is made for a kind.
func (w *walk) setKind(kind model.Kind) {
	if kind != w.Given.Kind {
		w.Given = w.Given.OfKind(kind)
		w.Report(w.Doc.Show(w.designOn(w.likeliest(w.Doc.Catalog.Belts(), nil))))
	}
}

func (w *walk) Keys() []keys.Binding {
	kinds := keys.BindPair(keys.LeftRight, "kind of drive", func(by int) { w.setKind(keys.ItemAfter(model.Kinds(), w.Given.Kind, by)) }).Ranked(keys.HelpOnly)
	switch {
	case w.step == startStep:
		return append(w.start.keys(), kinds)
	case w.form.IsTyping():
		return w.form.Keys()
	case !w.isList():
		return append(append(w.bench.Keys(), w.form.Keys()...), keys.Bind(keys.Esc, "back", w.back).Ranked(keys.Always))
	}
	bindings := slices.Concat(w.bench.Keys(), w.list.Keys("next"), w.filterKeys())
	switch {
	case !w.filter.IsEmpty():
	case w.step <= makerStep:
		bindings = append(bindings, kinds)
	case w.step == widthStep && len(w.Doc.Result().Belt.Cords) > 1:
		bindings = append(bindings, keys.BindPair(keys.LeftRight, "cord", func(by int) { w.Report(fields.StepCord(w.Doc, by)) }))
	}
	return bindings
}

func (w *walk) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if w.isList() {
			w.filter.Type(msg)
		} else if w.step != startStep {
			w.form.Type(msg)
		}
	case screen.Refresh:
		w.refresh(msg.Area)
	}
	return nil
}

func (w *walk) refresh(area canvas.Area) {
	if w.step == startStep {
		w.start.lay(area)
		return
	}
	width := 46
	if w.step < widthStep {
		width = 52 // for a table of five columns
	}
	w.bench.HidesOrder = w.step <= pulleysStep
	inner := w.bench.Lay(area, width, w.IsTyping()).Inner()
	if !w.isList() {
		w.layForm(inner)
	} else if hasMoved := w.layList(w.listArea(inner)); hasMoved {
		w.refresh(area)
	}
}

func (w *walk) layForm(area canvas.Area) {
	shown := fields.Of(w.Env, func(key model.Key) bool {
		return !fields.IsOfCycle(w.Doc.Design().Kind, key) && !slices.Contains(notInForms, key) && slices.Contains(pulleyKeys, key) == (w.step == pulleysStep)
	})
	w.markExamples(shown)
	leading := slices.DeleteFunc(slices.Clone(shown), func(f form.Field) bool { return !slices.Contains(leadingKeys, f.Key) })
	rest := slices.DeleteFunc(shown, func(f form.Field) bool { return slices.Contains(leadingKeys, f.Key) })
	w.form.Fill(area, append(leading, rest...))
	w.form.Fit(area)
}

func (w *walk) View(area canvas.Area) {
	title := text.Join(". ", text.Count(w.step), stepNames[w.step])
	if w.hasExampleLoad() {
		title = text.Join(". ", text.Count(w.step), text.New("Load: an example"))
	}
	switch {
	case w.step == startStep:
		w.start.view(area)
	case w.isList():
		inner := w.bench.View(area, w.basis()).Panel(title, canvas.More(w.list.HasMore()))
		if !w.filter.IsEmpty() {
			w.filter.View(inner.Rows(0, 1))
		}
		w.list.View(w.listArea(inner))
	default:
		w.form.View(w.bench.View(area, w.form.Current().Help).Panel(title, canvas.More(w.form.HasMore())), true)
	}
}
