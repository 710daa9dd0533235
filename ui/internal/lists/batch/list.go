package batch

import (
	"bufio"
	"bytes"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/storage/textfile"
)

// dialect is how a file is written, which its output follows.
type dialect struct {
	separator    byte
	declared     bool // by a sep= line
	mark         decimalMark
	decimalComma bool // for the results
	marked       bool // the output needs a byte-order mark to open as the input did
	ascii        bool
}

// list is a file of drives, opened at its first row.
type list struct {
	records
	dialect
	header   *header
	mappings []Mapping
	above    record // the last drive, for ditto marks
	isHidden func(column int) bool
	close    func()
}

var (
	separatorLine = regexp.MustCompile(`(?i)^\s*"?sep=([,;:|^~\t])`)
	errNoSheets   = text.Error("is not a workbook, so it has no sheets; leave out --sheet")
	errNoHeader   = text.Error(`has no header row; name the columns as the inputs, such as belt, z1, z2, center, rpm, power, or map them with --column "Header=input"`)
)

const sniffed, mostTitleRows = 256 << 10, 50

// IsWorkbook tells a workbook from a text list, and consumes nothing.
func IsWorkbook(source *bufio.Reader) bool { return kindOf(source) != workbook.NotWorkbook }

func kindOf(source *bufio.Reader) workbook.Kind {
	const enough = 4096
	head, _ := source.Peek(enough) // a read error comes again with the rows
	return workbook.Sniff(head)
}

// openList works out the file's dialect from its start, and streams the rest.
func openList(source io.Reader, options Options) (*list, error) {
	buffered := bufio.NewReader(source)
	switch {
	case kindOf(buffered) != workbook.NotWorkbook:
		return openWorkbook(buffered, options)
	case options.Sheet != "":
		return nil, errNoSheets
	}
	return openText(buffered, options.Columns)
}

func openText(source io.Reader, mappings []Mapping) (*list, error) {
	content, plain, err := textfile.NewReader(source)
	if err != nil {
		return nil, err
	}
	buffered := bufio.NewReaderSize(content, sniffed)
	head, _ := buffered.Peek(sniffed) // a read error comes again with the rows
	l := &list{mappings: mappings, isHidden: func(int) bool { return false }, close: func() {},
		dialect: dialect{marked: !plain, ascii: plain && isASCII(string(head))}}
	separators := []byte(",;\t|")
	if declared := separatorLine.FindSubmatch(head); declared != nil {
		separators, l.declared = declared[1], true
	}
	var best heading
	for _, separator := range separators {
		if found := findHeading(take(newSplitter(bytes.NewReader(head), separator), mostTitleRows+1), mappings); found.inputs > best.inputs {
			best, l.separator = found, separator
		}
	}
	if err := l.start(best); err != nil {
		return nil, err
	}
	below := func(content io.Reader) records {
		rows := newSplitter(content, l.separator)
		take(rows, best.rows)
		rows.width = len(best.columns)
		return rows
	}
	points, commas := countMarks(below(bytes.NewReader(head)), best.columns)
	// Spreadsheets save with semicolons where the comma is the decimal mark.
	l.mark, l.decimalComma = markOf(points, commas, l.separator), commas > points || commas == points && l.separator == ';'
	l.records = below(buffered)
	return l, nil
}

func (l *list) start(found heading) error {
	if found.inputs < 2 {
		return errNoHeader
	}
	for _, m := range l.mappings {
		if !slices.ContainsFunc(found.columns, func(c column) bool { return m.matches(c.title) }) {
			return text.Error("line {line}: --column names {title}, but no column has that header", text.Terms{
				"line": text.Count(found.line), "title": quoted(m.title),
			})
		}
	}
	l.header = newHeader(found.line, found.columns, l.isHidden)
	return l.header.problem
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

func take(rows records, most int) (taken []record) {
	for range most {
		row, more := rows.next()
		if !more {
			break
		}
		taken = append(taken, row)
	}
	return taken
}

// heading is a candidate for the header.
type heading struct {
	columns      []column
	inputs, line int
	rows         int // from the top of the file to its end
}

// findHeading takes the row near the top that names the most inputs, or two rows that name more together.
func findHeading(rows []record, mappings []Mapping) (best heading) {
	const plainlyAHeader = 4
	consider := func(titles []string, last int) {
		columns := columnsOf(titles, mappings)
		inputs := countInputs(columns)
		if isFirstBelt := inputs > 1 && namesBelt(columns) && !namesBelt(best.columns); inputs > best.inputs || isFirstBelt {
			best = heading{columns, inputs, rows[last].line, last + 1}
		}
	}
	for i, row := range rows {
		consider(row.cells, i)
		if best.inputs >= plainlyAHeader && namesBelt(best.columns) {
			break
		}
	}
	for _, lower := range []int{best.rows - 1, best.rows} {
		if lower > 0 && lower < len(rows) && !slices.ContainsFunc(slices.Concat(rows[lower-1].cells, rows[lower].cells), startsAsNumber) {
			consider(joinTitles(rows[lower-1], rows[lower]), lower)
		}
	}
	return best
}

// joinTitles reads a header of two rows, such as "Teeth" merged over "driver" and "driven".
func joinTitles(upper, lower record) []string {
	titles := make([]string, max(len(upper.cells), len(lower.cells)))
	isKnown := func(title string) bool { c := columnOf(title); return c.isKnown() }
	for i := range titles {
		isGroup := upper.cell(i) == upper.cell(i-1) || upper.cell(i) == upper.cell(i+1)
		switch top, bottom, unit := upper.cell(i), lower.cell(i), unitIn(lower.cell(i)); {
		case top == "" || top == bottom:
			titles[i] = bottom
		case unit == "":
			titles[i] = top
		case isKnown(top + " " + bottom):
			titles[i] = top + " " + bottom
		case isKnown(bottom) && (isGroup || !isAnyUnit(bottom)) && !isKnown(top+" ["+unit+"]"):
			titles[i] = bottom
		default:
			titles[i] = top + " [" + unit + "]"
		}
	}
	return titles
}
