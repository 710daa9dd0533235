package canvas

import (
	"math"
	"slices"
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
	roles
)

// Theme is how one terminal shows texts and styles.
type Theme struct {
	Printer text.Printer
	Charset plaintext.Charset
	Braille bool

	profile   termenv.Profile
	isConsole bool
	styles    [roles]lipgloss.Style
	// codes start each role, and then each other style that has been read. They are taken once, which keeps a frame cheap.
	codes  [math.MaxUint8 + 1]string
	others int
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
	for role, style := range [roles]lipgloss.Style{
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
		theme.set(Style(role), style)
	}
	return theme
}

// Style is a role's look, for Lip Gloss and for Bubbles' components.
func (t *Theme) Style(role Style) lipgloss.Style { return t.styles[role] }

// ForLines gives up a colour that brings its own ground, which would make a line a black bar on white.
func (t *Theme) ForLines(role Style) Style {
	if t.profile == termenv.ANSI && (role == Good || role == Caution) {
		return Normal
	}
	return role
}

func (t *Theme) set(role Style, style lipgloss.Style) {
	t.styles[role], t.codes[role] = style, codesOf(style)
}

func codesOf(style lipgloss.Style) string {
	codes, _, _ := strings.Cut(style.Render("@"), "@")
	return codes
}

func (t *Theme) endOf(style Style) string {
	if t.codes[style] == "" {
		return ""
	}
	return plainStyle
}

// styleWith is the style that these codes start. With no place left for another, it is Normal.
func (t *Theme) styleWith(codes string) Style {
	known := int(roles) + t.others
	if at := slices.Index(t.codes[:known], codes); at >= 0 || known == len(t.codes) {
		return Style(max(at, 0))
	}
	t.codes[known] = codes
	t.others++
	return Style(known)
}

// KeepToEightColours suits a console, which lacks the bright colours and has a small font. Plain
// blue is too dark on black, so the accent is magenta.
func (t *Theme) KeepToEightColours() {
	t.isConsole = true
	t.set(Accent, t.styles[Accent].Foreground(lipgloss.Color("5")))
	t.set(Paper, t.styles[Paper].Background(lipgloss.Color("7")))
}

func (t *Theme) hasFewGlyphs() bool { return t.isConsole || t.Charset == plaintext.SevenBit }

// Styled reports whether styles show at all.
func (t *Theme) Styled() bool { return t.codes[Selected] != "" }

// Say gives a text as one line that is safe to show.
func (t *Theme) Say(words text.Text) string { return t.Charset.Line(t.Printer.Say(words)) }
