package keys

import (
	"slices"
	"unicode/utf8"

	"pitchline/model/text"
)

// Command is one thing that a binding does.
type Command struct {
	Label text.Text // of its key; nil if it has none just now
	Help  text.Text
	Run   func()
}

// Commands are what the bindings do, apart from moving, typing and going back. A binding that is
// unlisted, or whose key an earlier one has taken, gives none.
func Commands(bindings []Binding) (commands []Command) {
	for i, b := range bindings {
		if b.Label == nil || find(bindings, b.names[0]) < i || slices.Equal(b.names, Esc.names) {
			continue
		}
		switch isPairOfSigns := len(b.names) == 2 && utf8.RuneCountInString(b.names[0]+b.names[1]) == 2; {
		case b.isOneAction:
			commands = append(commands, Command{b.Label, b.Help, func() { b.run(b.names[0]) }})
		case isPairOfSigns:
			for _, name := range b.names {
				commands = append(commands, Command{text.Verbatim(name), b.Help, func() { b.run(name) }})
			}
		}
	}
	return commands
}

// SwitchesOffLetters reports whether the bindings take the letters only to keep the common commands away.
func SwitchesOffLetters(bindings []Binding) bool {
	return slices.ContainsFunc(bindings, func(b Binding) bool { return b.Label == nil && slices.Equal(b.names, Letters.names) })
}
