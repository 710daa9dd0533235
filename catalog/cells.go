package catalog

import (
	"strconv"
	"strings"

	"pitchline/assets/language"
)

// grid holds a table's cells in the unit in which they are printed.
type grid struct {
	teeth  []int
	rows   [][]float64 // the rpm, then the cells; 0 is a blank
	shaded [][]bool    // by row and column; nil for a row with none, and for a table of arrays
}

// unreadCell is a word that is no figure. The heading is row -1.
type unreadCell struct {
	row   int
	cause language.Phrase
	word  string
}

// readCells reads a table that is written as it is printed: "rpm" and the teeth, then a line for each
// speed, with - for a blank and * after a shaded cell.
func readCells(cells string) (g grid, unread *unreadCell) {
	isHeading := true
	for line := range strings.Lines(cells) {
		words := strings.Fields(line)
		switch {
		case len(words) == 0:
		case isHeading:
			isHeading, unread = false, g.readHeading(words)
		default:
			unread = g.readRow(words)
		}
		if unread != nil {
			break
		}
	}
	return g, unread
}

func (g *grid) readHeading(words []string) *unreadCell {
	const cause language.Phrase = `the first line is "rpm" and the teeth of each column; "{word}" does not fit`
	if words[0] != "rpm" {
		return &unreadCell{-1, cause, words[0]}
	}
	for _, word := range words[1:] {
		teeth, err := strconv.Atoi(word)
		if err != nil {
			return &unreadCell{-1, cause, word}
		}
		g.teeth = append(g.teeth, teeth)
	}
	return nil
}

func (g *grid) readRow(words []string) *unreadCell {
	const cause language.Phrase = `"{word}" is not a figure; numbers take a decimal point, a blank is -, and * follows a shaded cell`
	row := make([]float64, len(words))
	var shaded []bool
	for i, word := range words {
		if i > 0 && word == "-" {
			continue
		}
		digits, isShaded := strings.CutSuffix(word, "*")
		figure, err := strconv.ParseFloat(digits, 64)
		if err != nil || isShaded && i == 0 {
			return &unreadCell{len(g.rows), cause, word}
		}
		row[i] = figure
		if isShaded {
			if shaded == nil {
				shaded = make([]bool, len(words)-1)
			}
			shaded[i-1] = true
		}
	}
	g.rows, g.shaded = append(g.rows, row), append(g.shaded, shaded)
	return nil
}
