// Package batch rates a spreadsheet's list of drives, on all cores and in constant memory. It also names the belts in a list of markings.
package batch

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"io"
	"runtime"
	"slices"
	"strconv"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/wording"
)

const mostRows, mostDoubtsTold = 1_000_000, 20

var errTooMany = text.Error("has more than 1,000,000 rows; split it")

// Options say how a list is rated.
type Options struct {
	Catalog *catalog.Catalog
	Format  Format
	Sheet   string // of a workbook; "" is the first
	Columns []Mapping
	// Language is that of the message column. Titles, verdicts, rules and JSON stay English.
	Language *language.Language
	// Tell hears how the columns and the rows that are no drives were read.
	Tell func(text.Text)
	// Complain hears of each unusable row and each doubtful column.
	Complain func(error)
	// Collect, if it is set, gets each drive in the list's order. An error ends the run.
	Collect func(Drive) error
}

// Tally counts the rows by their outcome.
type Tally struct {
	Rows, Unusable int
	Rated          [wording.Failed + 1]int
}

// Summary gives the counts in one line.
func (t Tally) Summary() text.Message {
	return text.Plural(t.Rows,
		"{count} row: {passed} passed, {warned} warned, {failed} failed, {unloaded} unloaded, {unreadable} unreadable",
		"{count} rows: {passed} passed, {warned} warned, {failed} failed, {unloaded} unloaded, {unreadable} unreadable", text.Terms{
			"passed": text.Count(t.Rated[wording.Passed]), "warned": text.Count(t.Rated[wording.Warned]),
			"failed": text.Count(t.Rated[wording.Failed]), "unloaded": text.Count(t.Rated[wording.Unloaded]), "unreadable": text.Count(t.Unusable),
		})
}

// CheckLength refuses a text list that is too long, without rating any of it. A workbook has limits of its own.
func CheckLength(source io.ReadSeeker, columns []Mapping) error {
	var ends lineEnds
	if _, err := io.Copy(&ends, source); err != nil || ends < mostRows {
		return err
	}
	if _, err := source.Seek(0, io.SeekStart); err != nil {
		return err
	}
	buffered := bufio.NewReader(source)
	if IsWorkbook(buffered) {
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

// lineEnds counts the bytes that may end a row in any encoding, which is far quicker than reading the rows.
type lineEnds int

func (n *lineEnds) Write(content []byte) (int, error) {
	*n += lineEnds(bytes.Count(content, []byte("\n")) + bytes.Count(content, []byte("\r")))
	return len(content), nil
}

// Rate writes a result for each row. The error is for the file as a whole. Only the calling
// goroutine reads, writes, tells and complains.
func Rate(ctx context.Context, source io.Reader, target io.Writer, options Options) (tally Tally, err error) {
	var rows pipeline
	// Each read waits for the rows before it, so reads are large.
	l, err := openList(bufio.NewReaderSize(drainingReader{source, &rows}, sniffed), options)
	if err != nil {
		return tally, err
	}
	defer l.close()
	out, err := newWriter(target, l, options)
	if err != nil {
		return tally, err
	}
	told, file := narrator{Options: options}, l.dialect
	var labels labeller
	rows.newEncoder = out.newEncoder
	rows.rate = func(e *entry) {
		if e.role == driveRow {
			e.rate(options.Catalog, file)
		}
	}
	rows.deliver = func(e *entry) error {
		if e.role == driveRow {
			tally.count(e)
		}
		if tally.Rows > mostRows {
			return errTooMany
		}
		told.narrate(e)
		if e.role == totalsRow {
			return nil
		}
		if e.role == driveRow && options.Collect != nil {
			if err := options.Collect(labels.drive(e)); err != nil {
				return err
			}
		}
		return cmp.Or(ctx.Err(), out.write(e))
	}
	rows.start(runtime.GOMAXPROCS(0))
	defer rows.stop()
	for e, more := l.nextEntry(); more && rows.err == nil; e, more = l.nextEntry() {
		rows.add(&e)
	}
	err = cmp.Or(rows.drain(), out.close(), l.err(), ctx.Err())
	if err == nil && tally.Rows == 0 {
		err = text.Error("has a header but no drives below it")
	}
	return tally, err
}

func (t *Tally) count(e *entry) {
	t.Rows++
	if e.problem != nil {
		t.Unusable++
		return
	}
	t.Rated[e.outcome]++
}

// narrator says how the list is read, and how a header is read only once.
type narrator struct {
	Options
	header     *header
	kinds      []model.Kind
	reported   [][]meaning // of this header
	unread     []int       // its columns of which a cell was said to be a label
	doubts     int
	hasStopped bool // telling of them
}

func (n *narrator) narrate(e *entry) {
	if e.role == driveRow && (n.header == nil || e.header.line != n.header.line) {
		n.header, n.kinds, n.reported, n.unread = e.header, nil, nil, nil
		for _, warning := range e.header.nearMisses(e.design.Kind) {
			n.Complain(warning)
		}
	}
	if kind := e.design.Kind; e.role == driveRow && !slices.Contains(n.kinds, kind) {
		n.kinds = append(n.kinds, kind)
		n.report(e.header, kind)
	}
	if e.notice != nil {
		n.tellOf(e, e.notice)
	}
	if e.problem != nil {
		n.Complain(e.problem)
		return
	}
	for _, doubt := range e.doubts {
		if n.doubts++; n.doubts <= mostDoubtsTold {
			n.tellOf(e, doubt.Message)
		}
	}
	if n.doubts > mostDoubtsTold && !n.hasStopped {
		n.hasStopped = true
		n.Tell(text.Phrase("More such remarks stand in the rows."))
	}
	for _, i := range e.header.tentative {
		if e.role == driveRow && e.doubts == nil && !slices.Contains(n.unread, i) && !isBlank(e.cell(i)) && e.readAs(i) == nil {
			n.unread = append(n.unread, i)
			n.tellOf(e, text.New("{cell} is not read and passes through, as do other labels", e.cellNamed(i)))
		}
	}
}

func (n *narrator) tellOf(e *entry, notice text.Text) {
	n.Tell(text.New("Line {line}: {notice}", text.Terms{"line": text.Count(e.line), "notice": notice}))
}

func (n *narrator) report(h *header, kind model.Kind) {
	meanings := h.meanings[kind]
	if slices.ContainsFunc(n.reported, func(told []meaning) bool { return slices.Equal(told, meanings) }) {
		return
	}
	n.reported = append(n.reported, meanings)
	if len(n.reported) > 1 {
		n.Tell(text.New("For kind {kind}:", text.Verbatim(kind.String())))
	}
	for _, line := range h.report(kind) {
		n.Tell(line)
	}
}

// quoted shows a title or a cell whole.
func quoted(typed string) text.Text { return text.Verbatim(strconv.Quote(typed)) }

func onLine(line int, err error) error {
	return text.Error("line {line}: {cause}", text.Terms{"line": text.Count(line), "cause": text.Of(err)})
}
