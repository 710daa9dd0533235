package workbook

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"pitchline/model/text"
)

const mostMerges = 500_000

// merge is a block of cells that shows the value of its first. Rows and columns count from 1.
type merge struct {
	left, top, right, bottom int
	value                    Cell
}

// merges are the blocks below the current row, from the top down, and those that it crosses.
type merges struct{ ahead, crossed []merge }

// readMerges takes a pass of its own over a sheet, which lists them after all its rows.
func (a archive) readMerges(name string) (merges, error) {
	part, err := a.part(name, largestSheet)
	if err != nil || !mayMention(decoded(part), "mergeCell") { // a search is many times quicker than parsing
		return merges{}, err
	}
	if part, err = a.part(name, largestSheet); err != nil {
		return merges{}, err
	}
	var all []merge
	sheet := openRoot(part)
	for child := range sheet.children {
		if child.Name.Local != "mergeCells" {
			continue
		}
		for block := range sheet.children {
			first, last, _ := strings.Cut(attribute(block, "ref"), ":")
			left, top, errFirst := cellAt(first)
			right, bottom, errLast := cellAt(cmp.Or(last, first))
			if err := cmp.Or(errFirst, errLast); err != nil {
				return merges{}, damaged(err)
			}
			if len(all) == mostMerges {
				return merges{}, text.Error("the sheet has more than {count} merged cells; split it", text.Count(mostMerges))
			}
			all = append(all, merge{left: left, top: top, right: min(right, mostColumns), bottom: bottom})
		}
	}
	if sheet.err != nil {
		return merges{}, damaged(sheet.err)
	}
	slices.SortFunc(all, func(a, b merge) int { return a.top - b.top })
	return merges{ahead: all}, nil
}

// mayMention is false only if the part was read to its end without the word.
func mayMention(part io.Reader, word string) bool {
	in := bufio.NewReaderSize(part, 64<<10)
	for {
		window, err := in.Peek(in.Size())
		if found := bytes.Contains(window, []byte(word)); found || err != nil {
			return found || !errors.Is(err, io.EOF)
		}
		_, _ = in.Discard(len(window) - len(word)) // it is in the buffer
	}
}

// fill must be given the rows in their order.
func (m *merges) fill(row Row) Row {
	for ; len(m.ahead) > 0 && m.ahead[0].top <= row.Number; m.ahead = m.ahead[1:] {
		block := m.ahead[0]
		if block.top == row.Number && block.left <= len(row.Cells) && row.Cells[block.left-1].Text != "" {
			block.value = row.Cells[block.left-1]
			m.crossed = append(m.crossed, block)
		}
	}
	m.crossed = slices.DeleteFunc(m.crossed, func(block merge) bool { return block.bottom < row.Number })
	for _, block := range m.crossed {
		for column := block.left; column <= block.right; column++ {
			row.set(column, block.value)
		}
	}
	return row
}

// cellAt gives column 28 and row 7 for AB7.
func cellAt(reference string) (column, row int, err error) {
	column = columnOf(reference)
	row, err = strconv.Atoi(strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ$"))
	if err != nil || column < 1 || row < 1 {
		return 0, 0, text.Error("{reference} names no cell", text.Quoted(reference, 20))
	}
	return column, row, nil
}
