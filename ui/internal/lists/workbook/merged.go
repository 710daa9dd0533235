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
func readMerges(sheet io.Reader) (merges, error) {
	in := bufio.NewReaderSize(sheet, 64<<10)
	if err := skipTo(in, "mergeCells"); err != nil {
		return merges{}, damaged(err)
	}
	var all []merge
	t := newTags(in)
	for t.next() {
		if !t.is("mergeCell") || !t.opens {
			continue
		}
		first, last, _ := strings.Cut(string(t.attribute("ref")), ":")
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
	if t.err != nil {
		return merges{}, damaged(t.err)
	}
	slices.SortFunc(all, func(a, b merge) int { return a.top - b.top })
	return merges{ahead: all}, nil
}

// skipTo drops whole buffers until one holds the marker, or the input ends.
func skipTo(in *bufio.Reader, marker string) error {
	for {
		window, err := in.Peek(in.Size())
		if errors.Is(err, io.EOF) || bytes.Contains(window, []byte(marker)) {
			return nil
		}
		if err != nil {
			return err
		}
		if _, err := in.Discard(len(window) - len(marker)); err != nil {
			return err
		}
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
	column = columnOf([]byte(reference))
	row, err = strconv.Atoi(strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ$"))
	if err != nil || column < 1 || row < 1 {
		return 0, 0, text.Error("{reference} names no cell", text.Quoted(reference, 20))
	}
	return column, row, nil
}
