// Package batch rates a spreadsheet's list of drives, row by row and in constant memory.
package batch

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/output/workbook"
)

const mostRows = 1_000_000

var errTooMany = errors.New("has more than 1,000,000 rows; split it")

// Options say how a list is rated.
type Options struct {
	Catalog *catalog.Catalog
	Format  Format
	Sheet   string // of a workbook; "" is the first
	Columns []Mapping
	// Tell hears how the columns and the rows that are no drives were read.
	Tell func(string)
	// Complain hears of each unusable row and each doubtful column.
	Complain func(error)
}

// Tally counts the rows by their outcome.
type Tally struct {
	Rows, Unusable int
	Rated          [report.Failed + 1]int
}

func (t Tally) String() string {
	return fmt.Sprintf("%s: %d passed, %d warned, %d failed, %d unloaded, %d unreadable", report.Plural(t.Rows, "row"),
		t.Rated[report.Passed], t.Rated[report.Warned], t.Rated[report.Failed], t.Rated[report.Unloaded], t.Unusable)
}

// CheckLength refuses a text list that is too long, without rating any of it. A workbook has limits of its own.
func CheckLength(source io.Reader, columns []Mapping) error {
	buffered := bufio.NewReader(source)
	if kindOf(buffered) != workbook.NotWorkbook {
		return nil
	}
	l, err := openText(buffered, columns)
	if err != nil {
		return err
	}
	for range mostRows + 1 {
		if _, more := l.next(); !more {
			return l.err()
		}
	}
	return errTooMany
}

// Rate writes a result for each row. The error is for the file as a whole.
func Rate(ctx context.Context, source io.Reader, target io.Writer, options Options) (tally Tally, err error) {
	l, err := openList(source, options)
	if err != nil {
		return tally, err
	}
	defer l.close()
	out, err := newWriter(target, l, options.Format)
	if err != nil {
		return tally, err
	}
	told := narrator{Options: options}
	for e, more := l.nextEntry(); more && err == nil; e, more = l.nextEntry() {
		if e.role == driveRow {
			e.rate(options.Catalog, l.dialect)
			tally.count(&e)
		}
		if tally.Rows > mostRows {
			err = errTooMany
			break
		}
		if told.narrate(&e); e.role != totalsRow {
			err = cmp.Or(ctx.Err(), out.write(&e))
		}
	}
	if err = cmp.Or(err, out.close(), l.err(), ctx.Err()); err == nil && tally.Rows == 0 {
		err = errors.New("has a header but no drives below it")
	}
	return tally, err
}

func (t *Tally) count(e *entry) {
	if t.Rows++; e.problem != nil {
		t.Unusable++
		return
	}
	t.Rated[report.OutcomeOf(e.result)]++
}

// narrator says how the list is read, and how a header is read only once.
type narrator struct {
	Options
	header  *header
	kinds   []model.Kind
	reports [][]string // of this header
}

func (n *narrator) narrate(e *entry) {
	if e.role == driveRow && e.header != n.header {
		n.header, n.kinds, n.reports = e.header, nil, nil
		for _, warning := range e.header.nearMisses() {
			n.Complain(warning)
		}
	}
	if kind := e.design.Kind; e.role == driveRow && !slices.Contains(n.kinds, kind) {
		n.kinds = append(n.kinds, kind)
		n.report(e.header, kind)
	}
	if e.notice != "" {
		n.Tell(fmt.Sprintf("Line %d: %s", e.line, e.notice))
	}
	if e.problem != nil {
		n.Complain(e.problem)
	}
}

func (n *narrator) report(h *header, kind model.Kind) {
	lines := h.report(kind)
	if slices.ContainsFunc(n.reports, func(told []string) bool { return slices.Equal(told, lines) }) {
		return
	}
	if n.reports = append(n.reports, lines); len(n.reports) > 1 {
		n.Tell(fmt.Sprintf("For kind %s:", kind))
	}
	for _, line := range lines {
		n.Tell(line)
	}
}
