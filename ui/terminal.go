package ui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"runtime"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"pitchline/model/text"
	"pitchline/ui/internal/earlyterm"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/widget/canvas"
)

func init() { earlyterm.Restore() }

// Terminal is the terminal that one designer runs on.
type Terminal struct {
	In            io.Reader
	Out           io.Writer
	Width, Height int
	Getenv        func(name string) string // the environment at the user's end
	ASCII         bool
	Resized       <-chan image.Point // for a terminal at the far end of a line
	// NewHandle gives a short-lived name by which the server knows a share code. It may be nil.
	NewHandle func(code string) string
}

// trueColourTerms are known by name, as ssh does not pass COLORTERM on.
var trueColourTerms = []string{"alacritty", "contour", "foot", "foot-extra", "ghostty", "kitty", "rio", "wezterm", "xterm-ghostty", "xterm-kitty"}

// colours reads the environment only, and never asks the terminal. termenv would judge by the server's system.
func (t Terminal) colours() termenv.Profile {
	term := strings.ToLower(t.Getenv("TERM"))
	isWindowsConsole := t.Getenv("OS") == "Windows_NT" && (term == "" || t.Getenv("WT_SESSION") != "")
	switch colour := strings.ToLower(t.Getenv("COLORTERM")); {
	case t.Getenv("NO_COLOR") != "", term == "dumb", plaintext.IsVT(term), strings.HasSuffix(term, "-mono"):
		return termenv.Ascii
	case colour == "truecolor", colour == "24bit", strings.HasSuffix(term, "-direct"), slices.Contains(trueColourTerms, term), isWindowsConsole:
		return termenv.TrueColor
	case strings.Contains(term, "256color"), term == "xterm" && t.Getenv("XTERM_VERSION") != "":
		return termenv.ANSI256
	}
	return termenv.ANSI
}

func (t Terminal) theme() *canvas.Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(t.colours())
	theme := canvas.NewTheme(renderer, plaintext.Charset(t.ASCII))
	if t.colours() == termenv.ANSI && t.isConsole() {
		theme.KeepToEightColours()
	}
	return theme
}

// isConsole reports a terminal with eight colours and a small font, such as Linux has without a desktop.
func (t Terminal) isConsole() bool {
	family, _, _ := strings.Cut(strings.ToLower(t.Getenv("TERM")), "-")
	return slices.Contains([]string{"linux", "ansi", "pcansi", "cons25", "cygwin", "sun", "wsvt25"}, family)
}

// hasBraille reports whether the terminal is of a kind whose fonts are known to have braille.
func (t Terminal) hasBraille() bool {
	locale := strings.ToLower(cmp.Or(t.Getenv("LC_ALL"), t.Getenv("LC_CTYPE"), t.Getenv("LANG")))
	isUTF8 := strings.Contains(strings.ReplaceAll(locale, "-", ""), "utf8")
	isWindows := runtime.GOOS == "windows" || t.Getenv("WSL_DISTRO_NAME") != "" || strings.HasPrefix(t.Getenv("TERM"), "putty")
	isRemote := cmp.Or(t.Getenv("SSH_CONNECTION"), t.Getenv("SSH_TTY")) != ""
	return isUTF8 && !t.ASCII && !isWindows && !isRemote && !t.isConsole()
}

// Run runs the designer until the user quits or the context ends.
func Run(ctx context.Context, options Options) error {
	terminal := &options.Terminal
	terminal.Width, terminal.Height = cmp.Or(terminal.Width, 80), cmp.Or(terminal.Height, 24)
	ctx, end := context.WithCancel(ctx)
	defer end()
	a, err := newApp(ctx, options)
	if err != nil {
		return err
	}
	frameRate := 120 // the first frame waits for the first tick
	if options.SSH != "" {
		frameRate = 60 // a server pays for every client's ticks
	}
	program := tea.NewProgram(a, tea.WithFPS(frameRate), tea.WithContext(ctx), tea.WithInput(terminal.In), tea.WithOutput(terminal.Out),
		tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	if terminal.Resized != nil {
		go terminal.reportSizes(ctx, program)
	}
	_, err = program.Run()
	a.finish(err == nil)
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

func (t Terminal) reportSizes(ctx context.Context, program *tea.Program) {
	for size := image.Pt(t.Width, t.Height); ctx.Err() == nil; {
		if size.X > 0 && size.Y > 0 {
			program.Send(tea.WindowSizeMsg{Width: size.X, Height: size.Y})
		}
		select {
		case size = <-t.Resized:
		case <-ctx.Done():
		}
	}
}

// finish leaves a draft of the work, or else its share code. Only after quitting on a saved
// design is there nothing to come back to.
func (a *app) finish(hasQuit bool) {
	doc := a.env.Doc
	if hasQuit && doc.IsSaved() {
		doc.DiscardDraft()
		return
	}
	if isKept := doc.WriteDraft(); !isKept && a.Kiosk == nil && doc.HasWork() {
		_, _ = fmt.Fprintf(a.Terminal.Out, "%s\r\n%s\r\n", a.theme.Say(text.New("This share code opens your design again:")), designfile.Code(doc.Design()))
	}
}
