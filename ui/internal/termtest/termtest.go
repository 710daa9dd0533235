// Package termtest is a terminal for end-to-end tests. It answers no query from the program.
package termtest

import (
	"io"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
)

// Keys as a terminal sends them.
const (
	Down  = "\x1b[B"
	Right = "\x1b[C"
	Left  = "\x1b[D"
	Enter = "\r"
)

// patience only bounds a test that has already failed.
const patience = 30 * time.Second

// Terminal shows what a program writes to it.
type Terminal struct {
	t        testing.TB
	keyboard io.Writer
	changed  chan struct{}

	mu       sync.Mutex
	emulator *vt.Emulator
	raw      strings.Builder
}

// New starts a terminal on a program's output and input.
func New(t testing.TB, width, height int, output io.Reader, keyboard io.Writer) *Terminal {
	term := &Terminal{t: t, keyboard: keyboard, changed: make(chan struct{}, 1), emulator: vt.NewEmulator(width, height)}
	go func() { _, _ = io.Copy(io.Discard, term.emulator) }() // the answers it would give
	go func() { _, _ = io.Copy(term, output) }()              // ends with the program
	return term
}

func (t *Terminal) Write(output []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.raw.Write(output)
	select {
	case t.changed <- struct{}{}:
	default:
	}
	return t.emulator.Write(output)
}

// Resize changes the terminal's own size; the caller tells the program.
func (t *Terminal) Resize(width, height int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.emulator.Resize(width, height)
}

// Screen is the text on show.
func (t *Terminal) Screen() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.emulator.String()
}

// Raw is everything that the program has written, escape codes included.
func (t *Terminal) Raw() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.raw.String()
}

// Press sends keys, and waits until the screen shows all the texts.
func (t *Terminal) Press(keys string, texts ...string) {
	t.t.Helper()
	if _, err := io.WriteString(t.keyboard, keys); err != nil {
		t.t.Fatal(err)
	}
	t.Await(texts...)
}

// Await waits until the screen shows all the texts.
func (t *Terminal) Await(texts ...string) {
	t.t.Helper()
	t.AwaitThat(strings.Join(texts, " and "), func() bool {
		screen := t.Screen()
		for _, text := range texts {
			if !strings.Contains(screen, text) {
				return false
			}
		}
		return true
	})
}

// AwaitThat waits until a condition on the output holds.
func (t *Terminal) AwaitThat(what string, holds func() bool) {
	t.t.Helper()
	giveUp := time.After(patience)
	for !holds() {
		select {
		case <-t.changed:
		case <-giveUp:
			t.t.Fatalf("waited for %s; the screen shows\n%s", what, t.Screen())
		}
	}
}
