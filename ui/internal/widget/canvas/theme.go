package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"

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

	before, after [styles]string
}

// NewTheme builds the styles with the terminal's own renderer.
func NewTheme(renderer *lipgloss.Renderer, charset plaintext.Charset) *Theme {
	// Middle tones, which read on black and on white. The 16-colour ones are set, not derived.
	colour := func(full, of256, of16 string) lipgloss.Style {
		return renderer.NewStyle().Foreground(lipgloss.CompleteColor{TrueColor: full, ANSI256: of256, ANSI: of16})
	}
	theme := &Theme{Charset: charset}
	for role, style := range [styles]lipgloss.Style{
		Normal:   renderer.NewStyle(),
		Strong:   renderer.NewStyle().Bold(true),
		Quiet:    renderer.NewStyle().Faint(true),
		Accent:   colour("#2b87d3", "32", "6"),
		Good:     colour("#1f9d55", "34", "2"),
		Caution:  colour("#c27400", "172", "3").Bold(true),
		Bad:      colour("#e5484d", "196", "1").Bold(true),
		Selected: renderer.NewStyle().Reverse(true),
		Paper:    colour("#000000", "16", "0").Background(lipgloss.CompleteColor{TrueColor: "#ffffff", ANSI256: "231", ANSI: "15"}),
	} {
		// The escape codes are taken once, which keeps a frame cheap.
		theme.before[role], theme.after[role], _ = strings.Cut(style.Render("@"), "@")
	}
	return theme
}

// Styled reports whether styles show at all.
func (t *Theme) Styled() bool { return t.before[Selected] != "" }

// Say words a text as one line that is safe to show.
func (t *Theme) Say(words text.Text) string { return t.Charset.Line(t.Printer.Say(words)) }
