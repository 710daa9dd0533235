package ui

import (
	"cmp"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/store"
)

// rank is a key's claim to a place in the footer. Help lists every key that has a label.
type rank int

const (
	shownIfRoom rank = iota
	alwaysShown
	helpOnly
)

// binding is a key with its action. The footer and the help screen are built from these.
type binding struct {
	key.Binding
	rank rank
	run  func(pressed string)
}

// bindKeys binds several keys to one action, which is told the key pressed.
func bindKeys(label, help string, run func(pressed string), keys ...string) binding {
	return binding{Binding: key.NewBinding(key.WithKeys(keys...), key.WithHelp(label, help)), run: run}
}

var keyNames = map[string][]string{"Enter": {"enter"}, "Esc": {"esc"}, "Space": {" "}, "Del": {"delete", "backspace"}, "Tab": {"tab", "shift+tab"}}

func bind(label, help string, run func()) binding {
	keys, named := keyNames[label]
	if !named {
		keys = []string{label}
	}
	return bindKeys(label, help, func(string) { run() }, keys...)
}

// bindPair binds two opposite keys; the first gives −1 and the second +1.
func bindPair(label, help string, run func(by int), less, more string) binding {
	return bindKeys(label, help, func(pressed string) {
		if pressed == less {
			run(-1)
		} else {
			run(1)
		}
	}, less, more)
}

// bindEnds binds Home and End as a move that is longer than any list.
func bindEnds(move func(by int)) binding {
	const far = 1 << 20
	return bindPair("Home End", "first, last", func(by int) { move(by * far) }, "home", "end").ranked(helpOnly)
}

func (b binding) ranked(r rank) binding {
	b.rank = r
	return b
}

// typist is a screen that takes text. While it is typing, letters are no commands.
type typist interface {
	typing() bool
	// typed offers it a key that no binding has taken, or a paste.
	typed(tea.KeyMsg)
}

func (a *app) isTyping() bool {
	t, ok := a.top().(typist)
	return ok && t.typing()
}

// bindings lists the keys that work now. Of two for one key, the first counts.
func (a *app) bindings() []binding {
	bindings := a.top().keys()
	if a.isTyping() {
		return bindings
	}
	if ownsEsc := slices.ContainsFunc(bindings, func(b binding) bool { return b.Help().Key == "Esc" }); len(a.screens) > 1 && !ownsEsc {
		bindings = append(bindings, bind("Esc", "back", a.back).ranked(alwaysShown))
	}
	tools := a.tools()
	if len(a.screens) > 1 {
		for i := range tools {
			tools[i].rank = helpOnly
		}
	}
	bindings = append(append(bindings, tools...), bind("?", "help", a.openHelp).ranked(alwaysShown))
	if a.Kiosk != nil {
		return bindings
	}
	return append(bindings, bind("q", "quit", a.quit).ranked(alwaysShown))
}

// tools are the keys that do the same on every screen.
func (a *app) tools() []binding {
	keeping := []binding{
		bind("s", "save", a.taking(a.save)),
		bind("x", "export", a.taking(a.openExport)),
		bind("S", "save as", a.taking(a.saveAs)).ranked(helpOnly),
		bind("n", "name, customer and notes", a.taking(a.openNotes)).ranked(helpOnly),
		bind("k", "share code and QR code", a.taking(a.openShare)).ranked(helpOnly),
	}
	if a.Kiosk != nil {
		keeping = a.kioskTools()
	}
	return slices.Concat([]binding{
		bind("f", "fix", a.taking(a.applyFirstFix)),
		bind("e", "explain", a.openExplain),
		bind("/", "find", a.openFinder),
		bind("u", "undo", a.undo),
	}, keeping, []binding{
		bind("o", "open a design or an example", a.openDesigns).ranked(helpOnly),
		bind("m", "fitter's card", a.openFitter),
		bind("g", "chart", a.openChart),
		bind("l", "layout editor", a.taking(a.openEditor)).ranked(helpOnly),
		bind("v", "tables of wheels and spans", a.openWheels).ranked(helpOnly),
		bind("p", "pin for comparing, or unpin", a.togglePin).ranked(helpOnly),
		bind("c", "compare pinned drives", a.openCompare).ranked(helpOnly),
		bind("a", "same profile in other ranges", a.taking(a.pickRange)).ranked(helpOnly),
		bind("t", "grid of widths and teeth", a.taking(a.openGrid)).ranked(helpOnly),
		bind("r", "redo", a.redo).ranked(helpOnly),
		bind("F", "all checks and fixes", a.taking(a.openChecks)).ranked(helpOnly),
		bind("d", "data sheet", a.openSheet),
		bind("w", "walk through the steps again", a.walkAgain).ranked(helpOnly),
		bind("i", "inch or metric", a.switchUnits).ranked(helpOnly),
		bind("b", "braille or block drawing", func() { a.theme.Braille = !a.theme.Braille }).ranked(helpOnly),
	})
}

func (a *app) press(msg tea.KeyMsg) {
	a.endDrag()
	a.notice = notice{}
	if a.Kiosk != nil && a.kioskTakes(msg) {
		return
	}
	if msg.Type == tea.KeyCtrlC {
		if d, open := a.top().(*dialog); open && d.submitOnEsc {
			d.finish()
		}
		a.quit()
		return
	}
	if msg.Type == tea.KeyCtrlZ && a.SSH == "" && a.Kiosk == nil {
		a.writeDraft()
		a.do(tea.Suspend)
		return
	}
	if !msg.Paste {
		for _, b := range a.bindings() {
			if key.Matches(msg, b.Binding) {
				b.run(msg.String())
				return
			}
		}
	}
	if t, ok := a.top().(typist); ok {
		t.typed(msg)
	}
}

// quit shows a remote visitor the share code first, as PuTTY closes its window at the end.
func (a *app) quit() {
	if _, shown := a.top().(*handout); shown || a.SSH == "" || a.Store != nil || !a.hasWork() {
		a.do(a.parting())
		return
	}
	a.openShare()
	a.say("Nothing is stored for a visitor. Copy this code, then press q again.")
}

// parting ends the program, and says where unsaved work is.
func (a *app) parting() tea.Cmd {
	if a.Store != nil && a.SSH != "" {
		a.Store.Bookmark(store.File{})
	}
	if a.pristine.Equal(a.design) || !a.writeDraft() {
		return tea.Quit
	}
	a.leaving = true
	name := a.theme.Charset.Line(cmp.Or(a.file.Name, a.titleOf(a.design)))
	return tea.Sequence(tea.ExitAltScreen, tea.Println("Unsaved changes are kept as a draft, which the next start offers: "+name), tea.Quit)
}

func (a *app) switchUnits() {
	a.complain(a.edit(func(d *model.Design) error {
		d.Units = units.Imperial - d.Units
		return nil
	}))
	for i, pin := range a.pins {
		d := pin.Design
		d.Units = a.design.Units
		a.pins[i] = a.rate(d)
	}
	if f, finding := a.top().(*finder); finding {
		f.search()
	}
}
