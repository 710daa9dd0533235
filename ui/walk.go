package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
)

type walkStep int

const (
	makerStep walkStep = iota
	rangeStep
	profileStep
	widthStep
	pulleysStep
	loadStep
)

var (
	stepNames  = [...]string{"Maker", "Range", "Profile", "Width", "Pulleys", "Load"}
	pulleyKeys = []model.Key{model.KeyZ1, model.KeyZ2, model.KeyCenter, model.KeyIdler, model.KeyOmega, model.KeyLength}
	// These are chosen in the steps before the forms, or by a key.
	notInForms = []model.Key{model.KeyBelt, model.KeyWidth, model.KeyCord, model.KeyUnits, model.KeyKind}
)

// walk leads from the maker to the load. It keeps apart what the user has given, which stays
// when the belt changes, from what is only suggested and follows the belt.
type walk struct {
	bench
	list  list
	form  form
	step  walkStep
	given model.Design
	first *catalog.Belt // on show at the start
}

func (a *app) isWalking() bool {
	_, walking := a.screens[0].(*walk)
	return walking
}

func (a *app) startWalk(given model.Design) error {
	w := &walk{bench: bench{app: a}, given: given}
	w.form = form{host: a, enter: w.next, fields: func() []field {
		return a.designFields(func(key model.Key) bool {
			return !slices.Contains(notInForms, key) && slices.Contains(pulleyKeys, key) == (w.step == pulleysStep)
		})
	}}
	belts := a.Catalog.Belts()
	belt, err := a.Catalog.Belt(given.Belt)
	if err != nil {
		belt = w.likeliest(slices.DeleteFunc(belts, func(b *catalog.Belt) bool { return b.Maker != belts[0].Maker }), nil)
	}
	if err := a.show(w.designOn(belt)); err != nil {
		return err
	}
	if a.file.Name == "" && given.Equal(model.Design{Units: given.Units}) {
		a.pristine = a.design
	}
	w.first, a.screens = belt, []screen{w}
	w.goTo(makerStep)
	return nil
}

func (a *app) walkAgain() {
	if a.isWalking() {
		a.screens = a.screens[:1]
		return
	}
	a.keepForUndo(a.design)
	a.complain(a.startWalk(a.design))
}

// likeliest picks the belt of a group that is most like the one on show, or at first a 5 mm one.
func (w *walk) likeliest(belts []*catalog.Belt, like *catalog.Belt) *catalog.Belt {
	unlike := func(b *catalog.Belt) float64 {
		score := 0.0
		if !w.given.Suits(b) {
			score = 100
		} else if like == nil && b.Construction != w.given.Kind.Construction() {
			score = 50
		}
		switch {
		case like == nil:
			return score + math.Abs(b.Pitch-5)
		case b == like:
			return -2
		case b.Profile == like.Profile:
			return score - 1
		}
		return score + math.Abs(b.Pitch-like.Pitch)
	}
	return slices.MinFunc(belts, func(a, b *catalog.Belt) int { return cmp.Compare(unlike(a), unlike(b)) })
}

// designOn is the given inputs on a belt, with suggestions for the rest.
func (w *walk) designOn(belt *catalog.Belt) model.Design {
	kind := w.given.Kind
	switch hasOwnLoad := w.given.Power.Known || w.given.Torque.Known; {
	case belt.Construction == catalog.OpenEnd:
		kind = model.LinearAxis // the one use that it has
	case belt.Construction == catalog.Joined && kind == model.PowerDrive && !hasOwnLoad:
		kind = model.Conveyor
	}
	d := w.given.OfKind(kind)
	if d.Belt != "" && d.Belt != belt.ID && !belt.Lengths.Has(d.BeltTeeth) {
		d.BeltTeeth = 0
	}
	return model.Suggest(w.app.Catalog, d.On(belt))
}

// absorb takes what the user has just changed as given.
func (w *walk) absorb(before model.Design) {
	w.given = w.given.WithChanges(before, w.app.design)
	if d := w.app.design; d.Kind.MovesMass() && (w.given.Mass.Known || w.given.Force.Known) { // the example's motion goes with its mass
		w.given.Speed, w.given.Accel, w.given.Friction = d.Speed, d.Accel, d.Friction
	}
	w.aimCursor()
}

// stepKind starts the walk afresh on the sort of belt that is made for the next kind.
func (w *walk) stepKind(by int) {
	a := w.app
	w.given = w.given.OfKind(itemAfter(model.Kinds(), w.given.Kind, by))
	w.first = w.likeliest(a.Catalog.Belts(), nil)
	if a.complain(a.show(w.designOn(w.first))); w.list.cursor < len(w.variants()) {
		w.aimCursor()
	}
}

func (w *walk) title() string { return fmt.Sprintf("Step %d of %d", w.step+1, len(stepNames)) }

func (w *walk) crumbs() canvas.Line {
	r := w.app.result
	chosen := []string{r.Belt.Maker, r.Belt.Range, r.Belt.Profile, report.Width(r), stepNames[pulleysStep]}
	var line canvas.Line
	for step, name := range stepNames {
		if step > 0 {
			line = line.Add(canvas.Quiet, " > ")
		}
		switch {
		case walkStep(step) < w.step:
			line = line.Add(canvas.Normal, chosen[step])
		case walkStep(step) == w.step:
			line = line.Add(canvas.Accent, "["+name+"]")
		default:
			line = line.Add(canvas.Quiet, name)
		}
	}
	return line
}

func (w *walk) goTo(step walkStep) {
	w.step, w.form.cursor, w.form.problem, w.list.top = step, 0, "", 0
	w.aimCursor()
}

func (w *walk) aimCursor() {
	if w.step <= widthStep {
		w.list.cursor = max(slices.IndexFunc(w.variants(), func(v variant) bool { return v.current }), 0)
	}
}

func (w *walk) next() {
	if w.step < loadStep {
		w.goTo(w.step + 1)
	} else if a := w.app; !a.complain(a.openWorkbench(a.design)) {
		a.say("This is the workbench: change any value in place. Press ? for all keys.")
	}
}

// variants gives the choices of a list step.
func (w *walk) variants() []variant {
	if w.step == widthStep {
		return w.app.widthVariants()
	}
	current := w.app.result.Belt
	var names []string
	groups := map[string][]*catalog.Belt{}
	for _, belt := range w.app.Catalog.Belts() {
		if w.step > makerStep && belt.Maker != current.Maker || w.step > rangeStep && belt.Range != current.Range {
			continue
		}
		name := [...]string{belt.Maker, belt.Range, belt.Profile}[w.step]
		if belt.Own {
			name += " (own)"
		}
		if w.step == profileStep && groups[name] != nil {
			name += " " + belt.ID
		}
		if groups[name] == nil {
			names = append(names, name)
		}
		groups[name] = append(groups[name], belt)
	}
	variants := make([]variant, len(names))
	for i, name := range names {
		belt := w.likeliest(groups[name], current)
		variants[i] = variant{name, w.designOn(belt), belt == current}
	}
	return variants
}

func (w *walk) rows() []row {
	a, variants := w.app, w.variants()
	options := make([]option, len(variants))
	for i, v := range variants {
		options[i] = option{v.name, a.rate(v.design), w.next}
	}
	rows := a.optionRows(options)
	for i, v := range variants {
		rows[i].preview = func() {
			if !a.complain(a.show(v.design)) && w.step == widthStep {
				w.given.Width = v.design.Width
			}
		}
	}
	if w.step == makerStep {
		kind := row{lead: canvas.Run{Text: "  Kind: "}, text: w.given.Kind.Title(), style: canvas.Strong, tail: canvas.Run{Text: "  ←→", Style: canvas.Accent}}
		rows = append(append(rows, kind, row{}), w.otherStarts()...)
	}
	return append(rows, row{}, row{text: w.remark(), style: canvas.Quiet})
}

// otherStarts are the ways in that the first screen offers beside the walk.
func (w *walk) otherStarts() []row {
	a := w.app
	rows := []row{{text: "Find the belt for a job", choose: a.openFinder}, {text: "Open a design or an example", choose: a.openDesigns}}
	if draft := a.offered; draft != nil {
		rows = append(rows, row{text: "Resume your draft: " + a.titleOf(draft.Design), style: canvas.Accent, choose: func() { a.resume(*draft) }})
	}
	for i := range rows { // passing over the makers on the way here is no choice of one
		rows[i].preview = func() { a.complain(a.show(w.designOn(w.first))) }
	}
	return rows
}

func (w *walk) remark() string {
	switch belt := w.app.result.Belt; {
	case w.step == makerStep:
		return "Enter alone leads to a sound drive."
	case w.step < widthStep && w.app.design.Kind != w.given.Kind && belt.Construction == catalog.Joined:
		return "A joined belt is not made to transmit power, so this is shown as a conveyor."
	case w.step < widthStep && w.app.design.Kind != w.given.Kind:
		return "An open-end belt cannot form a loop, so this is shown as a linear axis."
	case w.step < widthStep:
		return belt.About
	case len(belt.Cords) > 1:
		return "Cord: " + w.app.design.Cord.String() + " (←→ changes it)"
	}
	return "Auto follows the load."
}

func (w *walk) keys() []binding {
	var keys []binding
	if w.step <= widthStep {
		w.list.fill(w.rows())
		keys = w.list.keys("next")
	} else {
		keys = w.form.keys()
	}
	if w.typing() {
		return keys
	}
	if w.step == widthStep && len(w.app.result.Belt.Cords) > 1 {
		var cord field
		w.app.cordField(&cord)
		keys = append(keys, bindPair("←→", "cord", func(by int) { w.app.complain(cord.step(by)) }, "left", "right"))
	}
	if w.step == makerStep {
		keys = append(keys, bindPair("←→", "kind", w.stepKind, "left", "right"))
	} else {
		keys = append(keys, bind("Esc", "back", func() { w.goTo(w.step - 1) }).ranked(alwaysShown))
	}
	return append(w.scrollKeys(), keys...)
}

func (w *walk) typing() bool { return w.form.typing() }

func (w *walk) typed(msg tea.KeyMsg) {
	if w.step > widthStep {
		w.form.typed(msg)
	}
}

func (w *walk) draw(area canvas.Area) {
	hint := "pulleys and load are examples until you change them"
	if w.step > widthStep {
		hint = w.form.current().help
	}
	w.bench.draw(area, inputs{width: 46, hint: hint, draw: func(panel canvas.Area) {
		inner, more := panel.Frame(), false
		if w.step > widthStep {
			more = w.form.draw(inner, true)
		} else {
			w.list.fill(w.rows())
			more = w.list.draw(inner, true) > w.list.top+inner.H
		}
		panel.Panel(fmt.Sprintf("%d. %s", w.step+1, stepNames[w.step]), moreHint(more))
	}})
}
