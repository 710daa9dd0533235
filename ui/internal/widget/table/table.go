// Package table lines texts up in columns, with the numbers on the right.
package table

import (
	"slices"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
)

// Column is a title and the cells below it.
type Column struct {
	Cells    []text.Text
	IsNumber bool
	// Spare orders the columns that may be left out: the highest goes first, and 0 never.
	Spare int
}

// Of makes a column with a cell for each item.
func Of[T any](title text.Text, items []T, cell func(T) text.Text) Column {
	column := Column{Cells: []text.Text{title}}
	for _, item := range items {
		column.Cells = append(column.Cells, cell(item))
	}
	return column
}

// Numbers aligns the column on the right.
func (c Column) Numbers() Column {
	c.IsNumber = true
	return c
}

// Spared lets the column be left out.
func (c Column) Spared(rank int) Column {
	c.Spare = rank
	return c
}

// Lines are the titles and then the rows, all of one length. To fit a width, the columns close up
// and then the spare ones go.
func Lines(area canvas.Area, width int, columns ...Column) []canvas.Plain {
	widths, used := make([]int, len(columns)), 0
	for i, column := range columns {
		widths[i] = area.Widest(column.Cells...)
		used += widths[i]
	}
	gaps, gap := len(columns)-1, "  "
	if most := slices.MaxFunc(columns, func(a, b Column) int { return a.Spare - b.Spare }).Spare; used+gaps > width && most > 0 {
		return Lines(area, width, slices.DeleteFunc(slices.Clone(columns), func(c Column) bool { return c.Spare == most })...)
	}
	if used+2*gaps > width {
		gap = " "
	}
	lines := make([]canvas.Plain, len(columns[0].Cells))
	for row := range lines {
		cells := make([]string, len(columns))
		for i, column := range columns {
			cell := column.Cells[row]
			cells[i] = string(area.Padded(cell, widths[i]))
			if column.IsNumber {
				cells[i] = strings.Repeat(" ", widths[i]-area.Measure(cell)) + area.Say(cell)
			}
		}
		lines[row] = canvas.Plain(strings.Join(cells, gap))
	}
	return lines
}
