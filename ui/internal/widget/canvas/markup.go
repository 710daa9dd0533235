package canvas

import (
	"io"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Bubbles and Lip Gloss draw into strings. Their colours there only stand for roles, so that the
// same component serves every terminal, and the canvas gives each role the connection's own look.

// MarkupProfile is the colour profile to give a component that takes one.
const MarkupProfile = termenv.ANSI256

const firstRoleColour = 100

var markupRenderer = func() *lipgloss.Renderer {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(MarkupProfile)
	return renderer
}()

// Colour is the colour that stands for the role in markup.
func (s Style) Colour() string { return strconv.Itoa(firstRoleColour + int(s)) }

// Gloss is the Lip Gloss style that stands for the role in markup.
func (s Style) Gloss() lipgloss.Style {
	return markupRenderer.NewStyle().Foreground(lipgloss.Color(s.Colour()))
}

const colourCode = "\x1b[38;5;"

// Markup turns lines into the styled string that a Bubbles component takes.
func (a Area) Markup(lines ...Line) string {
	var markup strings.Builder
	for i, line := range lines {
		if i > 0 {
			markup.WriteByte('\n')
		}
		for _, run := range line {
			markup.WriteString(colourCode + run.Style.Colour() + "m" + a.Say(run.Text) + "\x1b[0m")
		}
	}
	return markup.String()
}

// Parse reads what a component has drawn.
func Parse(markup string) (lines []Line) {
	for row := range strings.SplitSeq(markup, "\n") {
		var line Line
		for i, part := range strings.Split(strings.TrimRight(row, " "), "\x1b[") {
			style := Normal
			if i > 0 {
				var code string
				code, part, _ = strings.Cut(part, "m")
				style = roleOf(code)
			}
			if last := len(line) - 1; last >= 0 && line[last].Style == style {
				line[last].Text = line[last].Text.(Plain) + Plain(part)
			} else if part != "" {
				line = line.Add(style, Plain(part))
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func roleOf(code string) Style {
	colour, _ := strconv.Atoi(strings.TrimPrefix(code, "38;5;"))
	if role := colour - firstRoleColour; role >= 0 && role < int(styles) {
		return Style(role)
	}
	return Normal
}
