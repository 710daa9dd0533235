// Package canvas is a grid of terminal cells. Whatever is drawn on it, the frame has exactly the
// window's size and holds no control code but those of styles.
package canvas

import (
	"image"
	"slices"
	"strings"

	"pitchline/ui/internal/plaintext"
)

type cell struct {
	char  rune // zero is a blank
	style Style
	edges edges  // of the frames that meet here
	ink   uint16 // of a picture: its place in the canvas's inks, from 1
}

// covered marks the second cell of a wide character.
const covered rune = -1

type hotspot struct {
	where image.Rectangle
	click func(image.Point)
}

// Canvas is one frame.
type Canvas struct {
	// CutOff lists the texts that did not fit their area.
	CutOff []string

	theme         *Theme
	width, height int
	cells         []cell
	hotspots      []hotspot
	inks          []string // the cells of pictures, each with its colours
}

// New makes an empty frame, and gives all of it as an area.
func New(theme *Theme, width, height int) (*Canvas, Area) {
	c := &Canvas{theme: theme, width: width, height: height, cells: make([]cell, width*height)}
	return c, Area{canvas: c, W: width, H: height, clip: image.Rect(0, 0, width, height)}
}

// Outline is an area to measure in. Nothing can be drawn on it.
func Outline(theme *Theme, width, height int) Area {
	return Area{canvas: &Canvas{theme: theme}, W: width, H: height}
}

// Click runs what was drawn last at a cell, if anything there can be clicked.
func (c *Canvas) Click(x, y int) {
	for _, spot := range slices.Backward(c.hotspots) {
		if image.Pt(x, y).In(spot.where) {
			spot.click(image.Pt(x, y))
			return
		}
	}
}

// String renders the frame.
func (c *Canvas) String() string {
	var out strings.Builder
	out.Grow(2 * len(c.cells))
	for y := range c.height {
		if y > 0 {
			out.WriteByte('\n')
		}
		row := c.cells[y*c.width : (y+1)*c.width]
		for len(row) > 0 && row[len(row)-1] == (cell{}) {
			row = row[:len(row)-1]
		}
		style := Normal
		for _, cell := range row {
			if cell.style != style {
				out.WriteString(c.theme.endOf(style))
				style = cell.style
				out.WriteString(c.theme.codes[style])
			}
			if cell.ink > 0 {
				out.WriteString(c.inks[cell.ink-1] + c.theme.codes[style])
				continue
			}
			switch cell.char {
			case covered:
			case 0:
				out.WriteRune(cell.edges.glyph(c.theme))
			default:
				out.WriteRune(cell.char)
			}
		}
		out.WriteString(c.theme.endOf(style))
	}
	return out.String()
}

// edges are the directions in which a frame's line leaves a cell.
type edges uint8

const (
	up edges = 1 << iota
	down
	left
	right
)

var (
	roundGlyphs = []rune(" │││─╯╮┤─╰╭├─┴┬┼")
	lineGlyphs  = []rune(" │││─┘┐┤─└┌├─┴┬┼")
	asciiGlyphs = []rune(" |||-+++-+++-+++")
)

func (e edges) glyph(theme *Theme) rune {
	switch {
	case theme.Charset == plaintext.SevenBit:
		return asciiGlyphs[e]
	case theme.isConsole:
		return lineGlyphs[e]
	}
	return roundGlyphs[e]
}
