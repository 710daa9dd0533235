// Package batch rates a spreadsheet's list of drives, row by row and in constant memory.
package batch

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/report"
)

const mostRows = 1_000_000

var errTooMany = errors.New("has more than 1,000,000 rows; split it")

// Options say how a list is rated.
type Options struct {
	Catalog *catalog.Catalog
	JSON    bool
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

// CheckLength refuses a list that is too long, without rating any of it.
func CheckLength(source io.Reader) error {
	l, err := openList(source)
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
func Rate(source io.Reader, target io.Writer, options Options) (tally Tally, err error) {
	l, err := openList(source)
	if err != nil {
		return tally, err
	}
	for _, warning := range nearMisses(l.columns) {
		options.Complain(errors.New(warning))
	}
	out := bufio.NewWriterSize(target, 64<<10)
	write := jsonRows(out, l)
	if !options.JSON {
		write = csvRows(out, l)
	}
	for row, more := l.next(); more && err == nil; row, more = l.next() {
		if tally.Rows++; tally.Rows > mostRows {
			return tally, errTooMany
		}
		var result *model.Result
		design, problem := l.design(row)
		if problem == nil {
			result, problem = model.Evaluate(options.Catalog, design)
		}
		if problem != nil {
			tally.Unusable++
			problem = fmt.Errorf("line %d: %w", row.line, problem)
			options.Complain(problem)
		} else {
			tally.Rated[report.OutcomeOf(result)]++
		}
		err = write(row, result, problem)
	}
	if err = cmp.Or(err, out.Flush(), l.err()); err == nil && tally.Rows == 0 {
		err = errors.New("has a header but no drives below it")
	}
	return tally, err
}
