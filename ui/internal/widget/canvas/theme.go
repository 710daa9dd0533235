package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
)

// Style is the role of a piece of text. The theme gives it its look.
type Style uint8

// The roles. Normal is the terminal's own foreground, so any background works.
const (
	Normal Style = iota
	Strong
	Quiet
	Accent
	Good
	Caution
	Bad
	Selected
	Paper // black on white, for a QR code
	styles
)

// Theme is how one terminal shows texts and styles.
type Theme struct {
	Printer text.Printer
	Charset plaintext.Charset
	Braille bool

	profile       termenv.Profile
	before, after [styles]string
}

// NewTheme builds the styles with the terminal's own renderer.
func NewTheme(renderer *lipgloss.Renderer, charset plaintext.Charset) *Theme {
	// The background is unknown, so these are middle tones, which read on black and on white.
	colour := func(full, of256, of16 string) lipgloss.Style {
		return renderer.NewStyle().Foreground(lipgloss.CompleteColor{TrueColor: full, ANSI256: of256, ANSI: of16})
	}
	// Of 16 colours no green or yellow reads on white, so these bring their own black ground.
	grounded := func(style lipgloss.Style) lipgloss.Style {
		if renderer.ColorProfile() == termenv.ANSI {
			return style.Background(lipgloss.Color("0"))
		}
		return style
	}
	// Some terminals dim the ground along with faint text, so a grey is used where there is one.
	quiet := renderer.NewStyle().Faint(true)
	if renderer.ColorProfile() < termenv.ANSI {
		quiet = colour("#808080", "244", "")
	}
	theme := &Theme{profile: renderer.ColorProfile(), Charset: charset}
	for role, style := range [styles]lipgloss.Style{
		Normal:   renderer.NewStyle(),
		Strong:   renderer.NewStyle().Bold(true),
		Quiet:    quiet,
		Accent:   colour("#2b8fe6", "33", "12"),
		Good:     grounded(colour("#1f9d55", "28", "2")),
		Caution:  grounded(colour("#c27400", "136", "3")).Bold(true),
		Bad:      colour("#e5484d", "196", "1").Bold(true),
		Selected: renderer.NewStyle().Reverse(true),
		Paper:    colour("#000000", "16", "0").Background(lipgloss.CompleteColor{TrueColor: "#ffffff", ANSI256: "231", ANSI: "15"}),
	} {
		// The escape codes are taken once, which keeps a frame cheap.
		theme.before[role], theme.after[role], _ = strings.Cut(style.Render("@"), "@")
	}
	return theme
}

// KeepToEightColours does without the bright colours. Plain blue is too dark on black, so the accent is magenta.
func (t *Theme) KeepToEightColours() {
	t.before[Accent], t.before[Paper] = "\x1b[35m", "\x1b[30;47m"
}

// Styled reports whether styles show at all.
func (t *Theme) Styled() bool { return t.before[Selected] != "" }

// Say gives a text as one line that is safe to show.
func (t *Theme) Say(words text.Text) string { return t.Charset.Line(t.Printer.Say(words)) }
