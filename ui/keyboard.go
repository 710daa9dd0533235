package ui

import (
	"strings"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// keyboard puts together escape sequences that arrive in pieces, as they do over a slow link.
type keyboard struct {
	held     string // the start of a sequence, from its Esc
	sequence sequenceOver
}

// sequenceOver is the message that a sequence has had its time. The number tells which.
type sequenceOver int

const (
	escape = "\x1b"
	// A lone Esc waits this long for the rest of a sequence; a begun sequence waits longer.
	escapeWait, sequenceWait = 100 * time.Millisecond, time.Second
)

var sequenceKeys = map[string]tea.KeyType{
	"A": tea.KeyUp, "B": tea.KeyDown, "C": tea.KeyRight, "D": tea.KeyLeft, "H": tea.KeyHome, "F": tea.KeyEnd,
	"1~": tea.KeyHome, "3~": tea.KeyDelete, "4~": tea.KeyEnd, "5~": tea.KeyPgUp, "6~": tea.KeyPgDown, "Z": tea.KeyShiftTab,
	"1;2A": tea.KeyShiftUp, "1;2B": tea.KeyShiftDown, "1;2C": tea.KeyShiftRight, "1;2D": tea.KeyShiftLeft,
}

func runeKey(r rune) tea.KeyMsg {
	if r == ' ' {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
}

// receiveKey splits a message into single keys, as fast typing arrives in one.
func (a *app) receiveKey(msg tea.KeyMsg) {
	if msg.Alt {
		a.receiveAlt(msg)
		return
	}
	if msg.Type != tea.KeyRunes || msg.Paste {
		a.feed(msg)
		return
	}
	for _, r := range msg.Runes {
		if r != 0 { // Windows sends this for a bare Ctrl, Alt, Caps Lock or dead key
			a.feed(runeKey(r))
		}
	}
}

// receiveAlt never takes Alt for Esc. AltGr arrives as Alt with the character that it makes.
func (a *app) receiveAlt(msg tea.KeyMsg) {
	plain := msg
	plain.Alt = false
	isRune := msg.Type == tea.KeyRunes && len(msg.Runes) > 0
	switch {
	case msg.Type == tea.KeyEsc, isRune && strings.ContainsRune("[O", msg.Runes[0]): // Esc twice, or the start of a sequence
		a.feed(tea.KeyMsg{Type: tea.KeyEsc})
		a.receiveKey(plain)
	case msg.Type == tea.KeyCtrlC, isRune && !unicode.IsLetter(msg.Runes[0]):
		a.receiveKey(plain)
	case a.isTyping():
		a.feed(msg)
	}
}

func (a *app) feed(msg tea.KeyMsg) {
	held := a.keyboard.held
	isRune := msg.Type == tea.KeyRunes && !msg.Paste
	switch {
	case held == escape && isRune && strings.ContainsRune("[O", msg.Runes[0]):
		a.hold(held+string(msg.Runes), sequenceWait)
	case len(held) > 1 && isRune && msg.Runes[0] < '@' && len(held) < 24:
		a.hold(held+string(msg.Runes), sequenceWait)
	case len(held) > 1 && isRune:
		a.keyboard.held = ""
		a.finishSequence(held[1:] + string(msg.Runes))
	case msg.Type == tea.KeyEsc:
		a.release()
		a.hold(escape, escapeWait)
	default:
		a.release()
		a.press(msg)
	}
}

func (a *app) hold(start string, wait time.Duration) {
	a.keyboard.held = start
	a.keyboard.sequence++
	a.later(wait, a.keyboard.sequence)
}

func (a *app) endSequence(over sequenceOver) {
	if a.keyboard.sequence == over {
		a.release()
	}
}

// release passes a held Esc on, and drops a sequence that never ended.
func (a *app) release() {
	held := a.keyboard.held
	a.keyboard.held = ""
	if held == escape {
		a.press(tea.KeyMsg{Type: tea.KeyEsc})
	} else if held == escape+"[" && a.isTyping() {
		a.press(runeKey('[')) // AltGr+8 on a German keyboard
	}
}

func (a *app) finishSequence(sequence string) {
	keypad, final := sequence[0] == 'O' && len(sequence) == 2, rune(sequence[len(sequence)-1])
	switch known, ok := sequenceKeys[sequence[1:]]; {
	case ok:
		a.press(tea.KeyMsg{Type: known})
	case keypad && final == 'M':
		a.press(tea.KeyMsg{Type: tea.KeyEnter})
	case keypad && final >= 'j' && final <= 'y':
		a.press(runeKey(final - 'p' + '0')) // application mode sends * + , - . / 0–9 as j to y
	case len(sequence) == 2 && !keypad && a.isTyping(): // a bracket made with AltGr, and the letter after it
		a.press(runeKey('['))
		a.press(runeKey(final))
	}
}
