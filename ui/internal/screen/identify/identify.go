// Package identify leads from a broken belt to its order code, its replacements and the fitter's card.
package identify

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// focus is the panel that has the keys.
type focus int

const (
	onClues focus = iota
	onProfiles
	onBelts
)

type identifier struct {
	screen.Env
	clues clueForm
	focus focus

	searched *catalog.Catalog
	found    model.Identification
	profiles []model.Profile
	picked   int // of the profiles; it counts once the clues are left

	list  list.Model
	belts map[int]model.Match // by their rows
}

// New shows the replacements of the drive in hand. The walk's belt is only an example, so from
// there it asks for the clues.
func New(env screen.Env) screen.Screen {
	if env.Doc.Walk() != nil {
		return newIdentifier(env)
	}
	if env.Doc.Result().BeltTeeth == 0 {
		env.Say(text.New("Replacements need the belt's length, and this drive has none yet."))
		return nil
	}
	return newReplacements(env, model.MatchOf(env.Doc.Result()), sameMachine, nil)
}

func newIdentifier(env screen.Env) *identifier {
	return &identifier{Env: env, clues: newClueForm(env.Doc.Design().Units)}
}

func (id *identifier) Title() text.Text { return text.New("Identify") }
func (id *identifier) IsTyping() bool   { return id.focus == onClues }

func (id *identifier) Header() (canvas.Line, *model.Result) {
	if id.focus != onBelts {
		return nil, nil
	}
	return nil, id.belts[id.list.Cursor].Result
}

func (id *identifier) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if id.focus == onClues {
			id.clues.current().line.Type(msg)
			id.narrow()
		}
	case screen.Refresh:
		if id.searched != nil && id.searched != id.Doc.Catalog { // a belt was added
			id.narrow()
		}
		id.lay(msg.Area)
	}
	return nil
}

// narrow lists nothing while a clue cannot be read, as a belt might then seem to fit that does not.
func (id *identifier) narrow() {
	id.searched, id.found = id.Doc.Catalog, id.clues.identify(id.Doc.Catalog, id.Language())
	id.profiles = id.found.Profiles()
	id.pick(0)
}

func (id *identifier) pick(profile int) {
	id.picked, id.list.Cursor = profile, 0
	id.list.Rewind()
}

func (id *identifier) hasProfilesToTell() bool { return len(id.profiles) > 1 }

// matches are those of the picked profile, or all while the clues are being typed.
func (id *identifier) matches() []model.Match {
	if id.focus == onClues || !id.hasProfilesToTell() {
		return id.found.Matches
	}
	return slices.DeleteFunc(slices.Clone(id.found.Matches), func(m model.Match) bool { return !id.profiles[id.picked].Has(m) })
}

// foreign is the belt to replace, if it is another maker's than the one on offer.
func (id *identifier) foreign() *model.Match {
	if present := id.found.Present; present != nil && !id.Doc.Catalog.Has(present.Belt.ID) {
		return present
	}
	return nil
}

func (id *identifier) hasChoice() bool {
	return len(id.found.Matches) > 0 || len(id.found.Nearest) > 0 || id.foreign() != nil
}

// goOn leads through the clues until there is a belt to order.
func (id *identifier) goOn() {
	switch {
	case id.clues.problem != nil:
		id.clues.showProblem()
	case id.hasChoice() && (len(id.found.Matches) == 0 || id.found.Matches[0].HasSize()):
		id.leaveClues()
	default:
		id.clues.move(1)
	}
}

func (id *identifier) leaveClues() {
	switch {
	case id.clues.problem != nil:
		id.clues.showProblem()
	case id.hasProfilesToTell():
		id.focus = onProfiles
	case id.hasChoice():
		id.focus = onBelts
	}
}

// withSize runs an action on a match that can be ordered, and else asks for what it lacks.
func (id *identifier) withSize(m model.Match, action func(model.Match)) func() {
	return func() {
		if lacks := m.Lacks(); lacks != nil {
			id.focus = onClues
			id.clues.goTo(lacks[0].Key)
			id.Say(lacks[0].How)
			return
		}
		action(m)
	}
}

func (id *identifier) showReplacements(m model.Match) {
	id.push(newReplacements(id.Env, m, otherMachine, nil))
}

func (id *identifier) compareWithForeign() {
	var remark text.Text
	if id.found.IsMakeAssumed {
		remark = wording.MakeAssumed
	}
	id.push(newReplacements(id.Env, *id.foreign(), otherMachine, remark))
}

func (id *identifier) push(next screen.Screen) {
	if next != nil {
		id.Post(screen.Push{Screen: next})
	}
}

// offersAdding reports whether the clues may be of a belt that the catalog lacks.
func (id *identifier) offersAdding() bool {
	clues := &id.clues
	isMissing := !clues.isEmpty && !clues.isHalfTyped && len(id.found.Matches) == 0 && (clues.problem == nil || clues.problem.Key == model.KeyBelt)
	return isMissing && id.Doc.CanAddBelts()
}

func (id *identifier) Keys() []keys.Binding {
	if id.offersAdding() {
		return slices.Insert(id.panelKeys(), 1, keys.Bind(keys.Named(text.New("Ctrl+N"), "ctrl+n"), "add a belt", id.Opener(screen.AddBelt)))
	}
	return id.panelKeys()
}

func (id *identifier) panelKeys() (bindings []keys.Binding) {
	if id.focus == onClues {
		return []keys.Binding{
			keys.Bind(keys.Enter, "next", id.goOn), keys.BindPair(keys.UpDown, "field", id.clues.move), keys.Bind(keys.Tab, "belts", id.leaveClues),
			keys.Bind(keys.Named(text.New("Ctrl+T"), "ctrl+t"), "tension", id.Opener(screen.Tension)),
			keys.Bind(keys.Named(text.New("Ctrl+U"), "ctrl+u"), "clear", func() {
				id.clues.current().line.Reset()
				id.narrow()
			}),
			keys.Bind(keys.Esc, "back", id.Back).Ranked(keys.Always),
		}
	}
	toClues, toBelts := func() { id.focus = onClues }, func() { id.focus = onBelts }
	if id.focus == onProfiles {
		bindings = []keys.Binding{keys.Bind(keys.Enter, "these teeth", toBelts), keys.Bind(keys.UpDown, "belts", toBelts).Ranked(keys.HelpOnly)}
	} else {
		bindings = id.beltKeys()
	}
	if id.hasProfilesToTell() {
		bindings = append(bindings, keys.BindPair(keys.LeftRight, "profile", func(by int) { id.pick(keys.Cycle(id.picked, by, len(id.profiles))) }))
	}
	return append(bindings, keys.Bind(keys.Tab, "clues", toClues), keys.Bind(keys.Esc, "back", toClues).Ranked(keys.Always), noOtherLetters)
}

func (id *identifier) beltKeys() []keys.Binding {
	m, isOnBelt := id.belts[id.list.Cursor]
	if !isOnBelt {
		return id.list.Keys("choose")
	}
	t := taker{id.Env, otherMachine}
	return slices.Concat(id.list.Keys("fitter's card"),
		[]keys.Binding{keys.Bind(keys.Char('R'), "replacements", id.withSize(m, id.showReplacements))},
		takingKeys(id.withSize(m, t.toCard), id.withSize(m, t.toWorkbench)))
}
