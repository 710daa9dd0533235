package addbelt

import (
	"image"
	"slices"
	"strconv"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/widget/canvas"
)

// pad is some lines of text with a cursor. Unlike Bubbles' text area it keeps tabs, which mark a spreadsheet's blank cells.
type pad struct {
	lines       [][]rune
	row, column int
	top, left   int
}

const (
	mostBytes   = 32 << 10 // several times the largest printed table
	numberWidth = 4        // of the margin with the lines' numbers
)

func (p *pad) String() string {
	lines := make([]string, len(p.lines))
	for i, line := range p.lines {
		lines[i] = string(line)
	}
	return strings.Join(lines, "\n")
}

func (p *pad) insert(typed string) {
	if p.lines == nil {
		p.lines = [][]rune{nil}
	}
	for _, char := range strings.ReplaceAll(typed, "\r\n", "\n") {
		switch line := p.lines[p.row]; {
		case char == '\n' || char == '\r':
			p.lines = slices.Replace(p.lines, p.row, p.row+1, line[:p.column], slices.Clone(line[p.column:]))
			p.row, p.column = p.row+1, 0
		case char != '\t' && unicode.IsControl(char):
			char = ' '
			fallthrough
		default:
			p.lines[p.row] = slices.Insert(line, p.column, char)
			p.column++
		}
	}
}

// take reports whether there was room for the key.
func (p *pad) take(msg tea.KeyMsg) bool {
	typed := map[tea.KeyType]string{tea.KeyRunes: string(msg.Runes), tea.KeySpace: " ", tea.KeyTab: "\t", tea.KeyEnter: "\n", tea.KeyCtrlJ: "\n"}[msg.Type]
	if len(p.String())+len(typed) > mostBytes {
		return false
	}
	p.insert(typed)
	switch msg.Type {
	case tea.KeyUp:
		p.goTo(p.row-1, p.column)
	case tea.KeyDown:
		p.goTo(p.row+1, p.column)
	case tea.KeyLeft:
		p.goTo(p.row, p.column-1)
	case tea.KeyRight:
		p.goTo(p.row, p.column+1)
	case tea.KeyHome:
		p.goTo(p.row, 0)
	case tea.KeyEnd:
		p.goTo(p.row, mostBytes)
	case tea.KeyDelete:
		p.deleteNext()
	case tea.KeyBackspace, tea.KeyCtrlH:
		p.deletePrevious()
	}
	return true
}

func (p *pad) goTo(row, column int) {
	p.row = max(min(row, len(p.lines)-1), 0)
	p.column = max(min(column, len(p.lines[p.row])), 0)
}

func (p *pad) deleteNext() {
	switch line := p.lines[p.row]; {
	case p.column < len(line):
		p.lines[p.row] = slices.Delete(line, p.column, p.column+1)
	case p.row < len(p.lines)-1:
		p.lines = slices.Replace(p.lines, p.row, p.row+2, slices.Concat(line, p.lines[p.row+1]))
	}
}

func (p *pad) deletePrevious() {
	switch {
	case p.column > 0:
		p.column--
	case p.row > 0:
		p.goTo(p.row-1, mostBytes)
	default:
		return
	}
	p.deleteNext()
}

func (p *pad) deleteLine() {
	p.lines[p.row], p.column = nil, 0
	p.deleteNext()
}

// fit scrolls the cursor into view.
func (p *pad) fit(area canvas.Area) {
	p.insert("")
	p.top = max(min(p.top, p.row), p.row-area.H+1)
	p.left = max(p.column-(area.W-numberWidth)+1, 0)
}

func (p *pad) draw(area canvas.Area) {
	for y := range max(min(area.H, len(p.lines)-p.top), 0) {
		row, line := p.top+y, p.lines[p.top+y]
		area.Write(0, y, canvas.Quiet, canvas.Plain(strconv.Itoa(row+1)))
		for x := range max(area.W-numberWidth, 0) { // a cell for each character, however wide
			char, style := ' ', canvas.Normal
			if at := p.left + x; at < len(line) {
				char = line[at]
			}
			if char == '\t' {
				char, style = '|', canvas.Quiet
			}
			if row == p.row && p.left+x == p.column {
				if style = canvas.Selected; char == ' ' {
					char = '_'
				}
			}
			area.Sub(numberWidth+x, y, 1, 1).Write(0, 0, style, canvas.Plain(char))
		}
		area.Rows(y, 1).OnClick(func(cell image.Point) { p.goTo(row, p.left+cell.X-numberWidth) })
	}
}
