package canvas

import (
	"regexp"
	"strings"
)

// Render turns lines into the styled string that Lip Gloss and Bubbles' components take.
func (a Area) Render(lines ...Line) string {
	var styled strings.Builder
	for i, line := range lines {
		if i > 0 {
			styled.WriteByte('\n')
		}
		for _, run := range line {
			styled.WriteString(a.Theme().codes[run.Style] + a.Say(run.Text) + a.Theme().endOf(run.Style))
		}
	}
	return styled.String()
}

// styleCode sets colours and attributes. Other control codes stay in the text, which is made safe when it is written.
var styleCode = regexp.MustCompile("\x1b\\[[0-9;:]*m")

// Read takes what Lip Gloss or a component has drawn, in the styles that it has.
func (a Area) Read(styled string) (lines []Line) {
	codes := ""
	for row := range strings.SplitSeq(styled, "\n") {
		var line Line
		for row = strings.TrimRight(row, " "); row != ""; {
			words, code := row, ""
			if at := styleCode.FindStringIndex(row); at != nil {
				words, code = row[:at[0]], row[at[0]:at[1]]
			}
			if words != "" {
				line = line.Add(a.Theme().styleWith(codes), Plain(words))
			}
			row, codes = row[len(words)+len(code):], codes+code
			if code == plainStyle || code == "\x1b[m" {
				codes = ""
			}
		}
		lines = append(lines, line)
	}
	return lines
}
