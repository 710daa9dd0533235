// Package plaintext makes any text safe to show, and fits it to a width or to 7-bit characters.
package plaintext

import (
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"
	"golang.org/x/text/unicode/norm"
)

func isSimple(text string) bool {
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return false
		}
	}
	return true
}

// Line gives text that can only ever print as one line: breaks become spaces, other control
// codes become "?", and invisible marks that reorder or join characters are dropped.
func Line(text string) string {
	if isSimple(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), r == 0xFFFE, r == 0xFFFF:
			return '?'
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			return -1
		}
		return r
	}, norm.NFC.String(strings.ReplaceAll(text, "\r\n", "\n")))
}

// Lines splits text at its line breaks and makes each line safe.
func Lines(text string) []string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i := range lines {
		lines[i] = Line(lines[i])
	}
	return lines
}

// SpreadsheetCell gives text that a spreadsheet cannot take for a formula. A negative number stays one.
func SpreadsheetCell(text string) string {
	if !isSimple(text) {
		text = strings.Join(Lines(text), "\n")
	}
	start := strings.TrimSpace(text)
	if start != "" && strings.ContainsRune("=+-@", rune(start[0])) && (start[0] == '=' || start[0] == '@' || strings.Trim(start[1:], "0123456789.,") != "") {
		return "'" + text
	}
	return text
}

var spelledOut = strings.NewReplacer(
	"°C", "C", "°F", "F", "°", "deg", "×", "x", "·", "*", "−", "-", "–", "-", "—", "-", "±", "+/-", "²", "2", "³", "3", "′", "'",
	"β", "beta", "π", "pi", "α", "alpha", "μ", "mu", "µ", "mu", "√", "sqrt", "Ø", "dia", "…", "...", "ß", "ss",
	"ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "à", "a'", "è", "e'", "é", "e'", "ì", "i'", "ò", "o'", "ù", "u'", "À", "A'", "È", "E'",
	"„", `"`, "“", `"`, "”", `"`, "«", `"`, "»", `"`, "’", "'",
	"↑↓", "Up/Dn", "←→", "Lt/Rt", "↑", "^", "↓", "v", "←", "<", "→", ">", "█", "#", "░", ".", "─", "-", "│", "|",
)

// ASCII spells out the signs, umlauts and accents that this program uses, drops other accents, and puts "?" for the rest.
func ASCII(text string) string {
	if isSimple(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r <= unicode.MaxASCII:
			return r
		case unicode.Is(unicode.Mn, r):
			return -1
		}
		return '?'
	}, norm.NFD.String(spelledOut.Replace(text)))
}

// IsVT reports a terminal type such as vt100, which has neither colours nor UTF-8. GNOME's vte has both.
func IsVT(term string) bool { return strings.HasPrefix(term, "vt") && !strings.HasPrefix(term, "vte") }

// cells ignores the locale, as over SSH the server's says nothing about the client's terminal.
var cells = &runewidth.Condition{StrictEmojiNeutral: true}

// RuneWidth is the number of terminal cells that a character takes.
func RuneWidth(r rune) int {
	if r < 0x300 && r != 0xAD {
		return 1
	}
	return cells.RuneWidth(r)
}

// Width is the number of terminal cells that a safe line takes.
func Width(line string) int {
	width := 0
	for _, r := range line {
		width += RuneWidth(r)
	}
	return width
}

// Pad fills a line with spaces up to a width.
func Pad(line string, width int) string { return line + strings.Repeat(" ", max(width-Width(line), 0)) }

// Cut gives the longest start of a line that fits a width.
func Cut(line string, width int) string {
	for i, r := range line {
		if width -= RuneWidth(r); width < 0 {
			return line[:i]
		}
	}
	return line
}

// Wrap breaks a safe line at spaces, and within a word only when it must.
func Wrap(line string, width int) []string {
	var lines []string
	for width = max(width, 2); ; {
		head := Cut(line, width)
		if head == line {
			return append(lines, line)
		}
		if space := lastBreak(line, len(head)); space > 0 {
			head = line[:space]
		}
		lines = append(lines, strings.TrimRight(head, " "))
		if line = strings.TrimLeft(line[len(head):], " "); line == "" {
			return lines
		}
	}
}

// SpacedTable lines up rows of safe cells in columns.
func SpacedTable(rows [][]string, gap int) []string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(cell))
		}
	}
	lines := make([]string, len(rows))
	for r, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			line.WriteString(Pad(cell, widths[i]+gap))
		}
		lines[r] = strings.TrimRight(line.String(), " ")
	}
	return lines
}

// Charset is the set of characters that a terminal or a file can take.
type Charset bool

// The two character sets.
const (
	Unicode  Charset = false
	SevenBit Charset = true
)

// Line makes text safe, and fits it to the character set.
func (c Charset) Line(text string) string {
	if c == SevenBit {
		return ASCII(Line(text))
	}
	return Line(text)
}

// Table makes cells safe, and lines them up two spaces apart.
func (c Charset) Table(rows [][]string) []string {
	safe := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			safe[i] = append(safe[i], c.Line(cell))
		}
	}
	return SpacedTable(safe, 2)
}
