package ui

import (
	"context"
	"flag"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/plaintext"
)

func TestMain(m *testing.M) {
	// Property tests are seeded; -rapid.seed on the command line still wins.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "60", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// skipIfShort leaves a slow test to the full run.
func skipIfShort(t *testing.T, why string) {
	t.Helper()
	if testing.Short() {
		t.Skip(why)
	}
}

// sampleIfShort gives all the cases, or with -short every fifth.
func sampleIfShort[T any](cases []T) (sample []T) {
	if !testing.Short() {
		return cases
	}
	for i := 0; i < len(cases); i += 5 {
		sample = append(sample, cases[i])
	}
	return sample
}

// failer is what testing.T, testing.B and rapid.T have in common.
type failer interface {
	Helper()
	Fatal(...any)
	Fatalf(string, ...any)
}

// driver runs the designer's own update loop by keys, on a clock that the test moves.
type driver struct {
	*app
	t               failer
	clock           time.Duration
	timers          []timer
	quits, suspends bool
	// While holding, background jobs wait in held until the test runs them.
	holding bool
	held    []tea.Cmd
}

type timer struct {
	due time.Duration
	msg tea.Msg
}

const brokenAT5 = "belt=isync-at5 width=32 z1=18 z2=54 center=200 idler=back:40 rpm=1450 power=1.1 duty=light"

func designOf(t failer, inputs string) (d model.Design) {
	t.Helper()
	for _, input := range strings.Fields(inputs) {
		key, value, _ := strings.Cut(input, "=")
		if err := d.Apply([]model.Setting{{Key: model.Key(key), Value: value}}); err != nil {
			t.Fatal(err)
		}
	}
	return d
}

func withEnv(env map[string]string) func(*Options) {
	return func(o *Options) { o.Terminal.Getenv = func(name string) string { return env[name] } }
}

func inASCII(o *Options) { o.Terminal.ASCII = true }

func start(t failer, inputs string, changes ...func(*Options)) *driver {
	t.Helper()
	options := Options{Catalog: catalog.Builtin(), Design: designOf(t, inputs), Terminal: Terminal{Width: 80, Height: 24}}
	withEnv(map[string]string{"TERM": "xterm"})(&options)
	for _, change := range changes {
		change(&options)
	}
	a, err := newApp(context.Background(), options)
	if err != nil {
		t.Fatal(err)
	}
	d := &driver{app: a, t: t}
	a.after = func(wait time.Duration, msg tea.Msg) tea.Cmd {
		d.timers = append(d.timers, timer{d.clock + wait, msg})
		return nil
	}
	d.runCmd(a.Init())
	return d
}

func (d *driver) send(msg tea.Msg) {
	_, cmd := d.Update(msg)
	if d.holding && cmd != nil {
		d.held = append(d.held, cmd)
	} else {
		d.runCmd(cmd)
	}
	d.View()
}

func (d *driver) runCmd(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, each := range msg {
			d.runCmd(each)
		}
	case tea.SuspendMsg:
		d.suspends = true
	case tea.QuitMsg:
		d.quits = true
	default:
		if steps := reflect.ValueOf(msg); steps.Kind() == reflect.Slice { // a tea.Sequence, whose type is not exported
			d.runCmd(tea.Batch(steps.Convert(reflect.TypeFor[[]tea.Cmd]()).Interface().([]tea.Cmd)...))
			d.isLeaving = false // so that random keys can go on
			return
		}
		d.send(msg)
	}
}

// wait moves the clock on and fires the timers that fall due, in order.
func (d *driver) wait(span time.Duration) {
	for end := d.clock + span; ; {
		next := -1
		for i, t := range d.timers {
			if t.due <= end && (next < 0 || t.due < d.timers[next].due) {
				next = i
			}
		}
		if next < 0 {
			d.clock = end
			return
		}
		due := d.timers[next]
		d.timers, d.clock = append(d.timers[:next], d.timers[next+1:]...), due.due
		d.send(due.msg)
	}
}

var namedKeys = map[string]tea.KeyType{
	"Up": tea.KeyUp, "Down": tea.KeyDown, "Left": tea.KeyLeft, "Right": tea.KeyRight, "Enter": tea.KeyEnter, "Esc": tea.KeyEsc,
	"Tab": tea.KeyTab, "Del": tea.KeyDelete, "Backspace": tea.KeyBackspace, "PgUp": tea.KeyPgUp, "PgDn": tea.KeyPgDown,
	"Shift+Left": tea.KeyShiftLeft, "Shift+Right": tea.KeyShiftRight, "Shift+Up": tea.KeyShiftUp,
	"Home": tea.KeyHome, "End": tea.KeyEnd, "Ctrl+Z": tea.KeyCtrlZ,
	"Ctrl+C": tea.KeyCtrlC, "Ctrl+P": tea.KeyCtrlP, "Ctrl+T": tea.KeyCtrlT, "Ctrl+U": tea.KeyCtrlU, "Ctrl+V": tea.KeyCtrlV, "Ctrl+X": tea.KeyCtrlX,
}

// keys presses named keys and types other words, all separated by spaces.
func (d *driver) keys(script string) *driver {
	for _, word := range strings.Fields(script) {
		if named, ok := namedKeys[word]; ok {
			d.send(tea.KeyMsg{Type: named})
		} else if word == "Space" {
			d.send(runeKey(' '))
		} else {
			d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)})
		}
		d.wait(escapeWait)
	}
	return d
}

// goTo moves down to the row that starts with the text.
func (d *driver) goTo(text string) *driver {
	d.t.Helper()
	selected := regexp.MustCompile(`>[ !?]+` + regexp.QuoteMeta(text))
	for range 80 {
		if selected.MatchString(strings.SplitN(d.screen(), "\n", 2)[1]) {
			return d
		}
		d.keys("Down")
	}
	d.t.Fatalf("no row %q on\n%s", text, d.screen())
	return d
}

func (d *driver) resizeTo(width, height int) *driver {
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	return d
}

var styleCodes = regexp.MustCompile("\x1b\\[[0-9;]*m")

func (d *driver) screen() string { return styleCodes.ReplaceAllString(d.View(), "") }

func (d *driver) shows(texts ...string) *driver {
	d.t.Helper()
	for _, text := range texts {
		if !strings.Contains(d.screen(), text) {
			d.t.Fatalf("%q is not on\n%s", text, d.screen())
		}
	}
	return d
}

func (d *driver) lacks(texts ...string) *driver {
	d.t.Helper()
	for _, text := range texts {
		if strings.Contains(d.screen(), text) {
			d.t.Fatalf("%q is on\n%s", text, d.screen())
		}
	}
	return d
}

// fits checks that the frame has the window's size and holds nothing but text and styles.
func (d *driver) fits() {
	d.t.Helper()
	lines := strings.Split(d.screen(), "\n")
	if len(lines) != min(d.height, mostRows) {
		d.t.Fatalf("%d lines in a window of %d", len(lines), d.height)
	}
	for _, line := range lines {
		if plaintext.Width(line) > d.width || line != d.theme.Charset.Line(line) {
			d.t.Fatalf("in %d columns: %q", d.width, line)
		}
	}
}

func (d *driver) isWhole() *driver {
	d.t.Helper()
	d.fits()
	if d.frame().CutOff != nil {
		d.t.Fatalf("cut off: %q on\n%s", d.frame().CutOff, d.screen())
	}
	return d
}

func (d *driver) clickOn(text string) *driver {
	d.t.Helper()
	for y, line := range strings.Split(d.screen(), "\n") {
		if before, _, found := strings.Cut(line, text); found && y > 0 {
			d.send(tea.MouseMsg{X: plaintext.Width(before), Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
			return d
		}
	}
	d.t.Fatalf("%q is not on\n%s", text, d.screen())
	return d
}

func (d *driver) design() model.Design  { return d.env.Doc.Design() }
func (d *driver) result() *model.Result { return d.env.Doc.Result() }

// did follows a change that the test has made to the document itself.
func (d *driver) did(err error) {
	d.t.Helper()
	if err != nil {
		d.t.Fatal(err)
	}
	d.settle()
}

func (d *driver) openNamed(name string) {
	d.env.Opened(d.env.Doc.Open(name))
	d.settle()
}
