// Package keys binds keys to actions. The footer, the help and the command list are built from the same bindings.
package keys

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
)

// Key is one or more keys under one label.
type Key struct {
	Label text.Text // nil for keys that no help lists
	names []string  // as Bubble Tea has them
}

// Named gathers keys under a label.
func Named(label text.Text, names ...string) Key { return Key{label, names} }

// Char is the key of a letter or a sign.
func Char(char rune) Key { return Named(text.Verbatim(char), string(char)) }

// Digits are the keys that start a number, with some signs.
func Digits(signs string) Key {
	return Named(text.Verbatim("0-9"), strings.Split("0123456789"+signs, "")...)
}

// Single keys, and pairs of which the first means less.
var (
	Enter  = Named(text.New("Enter"), "enter")
	Esc    = Named(text.New("Esc"), "esc")
	Space  = Named(text.New("Space"), " ")
	Delete = Named(text.New("Del"), "delete", "backspace")

	// Letters start a word. Without q, which must still quit.
	Letters = Named(text.Verbatim("a-z"), strings.Split("abcdefghijklmnoprstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", "")...)

	Tab       = Named(text.New("Tab"), "shift+tab", "tab")
	UpDown    = Named(text.Verbatim("↑↓"), "up", "down")
	LeftRight = Named(text.Verbatim("←→"), "left", "right")
	Pages     = Named(text.New("PgUp PgDn"), "pgup", "pgdown")
)

// Rank is a key's claim to a place in the footer.
type Rank int

// The ranks.
const (
	IfRoom Rank = iota
	Always
	HelpOnly
)

// Binding is a key with its action.
type Binding struct {
	Key
	Help text.Phrase
	Rank Rank
	// Group heads the binding in the help. A screen's own keys have none.
	Group text.Phrase

	run         func(pressed string)
	isOneAction bool // whichever of its keys is pressed
}

// BindEach tells the action which of the keys was pressed.
func BindEach(k Key, help text.Phrase, run func(pressed string)) Binding {
	return Binding{Key: k, Help: help, run: run}
}

// Bind gives a key an action.
func Bind(k Key, help text.Phrase, run func()) Binding {
	return Binding{Key: k, Help: help, run: func(string) { run() }, isOneAction: true}
}

// BindPair binds two opposite keys; the first gives −1 and the second +1.
func BindPair(k Key, help text.Phrase, run func(by int)) Binding {
	return BindEach(k, help, func(pressed string) { run(2*slices.Index(k.names, pressed) - 1) })
}

// BindEnds binds Home and End as a move that is longer than any list.
func BindEnds(move func(by int)) Binding {
	const far = 1 << 20
	return BindPair(Named(text.New("Home End"), "home", "end"), "first, last", func(by int) { move(by * far) }).Ranked(HelpOnly)
}

// Ranked gives the binding another rank.
func (b Binding) Ranked(rank Rank) Binding {
	b.Rank = rank
	return b
}

// Grouped puts bindings under one heading of the help.
func Grouped(group text.Phrase, bindings []Binding) []Binding {
	for i := range bindings {
		bindings[i].Group = group
	}
	return bindings
}

// Unlisted keeps the binding out of the footer and the help.
func (b Binding) Unlisted() Binding {
	b.Label, b.Rank = nil, HelpOnly
	return b
}

// Worded is the binding as Bubbles' help takes it.
func (b Binding) Worded(say func(text.Text) string) key.Binding {
	return key.NewBinding(key.WithKeys(b.names...), key.WithHelp(say(b.Label), say(b.Help)))
}

// Takes reports whether one of the bindings is for the key.
func Takes(bindings []Binding, k Key) bool { return find(bindings, k.names[0]) >= 0 }

// Press runs the first binding for a key, and reports whether there was one.
func Press(bindings []Binding, msg tea.KeyMsg) bool {
	at := find(bindings, msg.String())
	if at < 0 || msg.Paste {
		return false
	}
	bindings[at].run(msg.String())
	return true
}

func find(bindings []Binding, name string) int {
	return slices.IndexFunc(bindings, func(b Binding) bool { return slices.Contains(b.names, name) })
}

// Cycle is the index some steps on, round the ends.
func Cycle(index, by, count int) int { return ((index+by)%count + count) % count }

// ItemAfter is the item some steps on from the current one, round the ends.
func ItemAfter[T comparable](items []T, current T, by int) T {
	return items[Cycle(slices.Index(items, current), by, len(items))]
}
