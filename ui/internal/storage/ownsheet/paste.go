package ownsheet

import (
	"cmp"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"pitchline/model/text"
)

// Paste is the text of a table, as a PDF viewer or a spreadsheet gives it, or as it is typed.
type Paste struct {
	Text string
	// Choice answers what the text leaves open, counted from 1. With 0 such a text is refused.
	Choice int
	// IsEdited says that the text began as the draft's own. What it leaves as it was then stays carried over.
	IsEdited bool
}

// Reading is what was made of a Paste.
type Reading struct {
	Draft      *Draft // with the table in it; nil if it was refused
	Refusal    error
	Remarks    []text.Text // on all that was chosen, assumed or passed over
	HasChoices bool
}

// Read puts a table under a key, in a copy of the draft.
func (d *Draft) Read(key string, paste Paste) Reading {
	r := reader{Paste: paste, Reading: Reading{Draft: d.Clone()}}
	var words []string
	for i, raw := range strings.Split(paste.Text, "\n") {
		if l := split(i+1, raw); len(l.cells) > 0 {
			r.lines, words = append(r.lines, l), append(words, l.figures()...)
		}
	}
	r.decimal = decimalMark(words)
	switch {
	case len(r.lines) == 0:
		r.Refusal = text.Error("Paste the table with its heading, or type it.")
	case key == KeyWidths:
		r.Refusal = r.widths()
	case key == KeyRating || key == KeyPowers:
		r.Refusal = r.rating()
	case strings.HasPrefix(key, "lengths."):
		r.Refusal = r.lengths(key)
	default:
		r.Refusal = r.factors(key)
	}
	if r.Refusal != nil {
		r.Draft = nil
	}
	return r.Reading
}

var threeDecimals = regexp.MustCompile(`\b[1-9]\d{0,2}\.\d{3}\b`)

// Table is the text of a key's table, in a form that Read takes.
func (d *Draft) Table(key string) string {
	switch {
	case d.Get(key) == nil:
		return ""
	case key == KeyWidths:
		return d.widthsTable()
	case key == KeyRating:
		return strings.Join(d.ratingColumns(), " ") + "\n" + linesOf(d.sheet.rows(key))
	case key == KeyPowers:
		return d.Words("power_table.unit") + "\n" + threeDecimals.ReplaceAllString(d.Words(key), "${0}0")
	case strings.HasPrefix(key, "lengths."):
		return "teeth\n" + linesOf(slices.Collect(slices.Chunk(d.Figures(key), 7)))
	}
	return linesOf(d.sheet.rows(key))
}

// line is a line of a paste. Its cells from firstFigure on are figures or blanks.
type line struct {
	number      int
	cells       []string
	firstFigure int
	hasCells    bool // it is split by tabs or the like, so that a blank keeps its place
}

var cellBreak = regexp.MustCompile(`[\t;|]`)

func split(number int, raw string) line {
	l := line{number: number, hasCells: cellBreak.MatchString(raw)}
	if l.hasCells {
		l.cells = cellBreak.Split(raw, -1)
	} else {
		for _, word := range strings.Split(raw, " ") { // a fixed space may stand between thousands
			if isNumber(word) {
				l.cells = append(l.cells, word)
			} else {
				l.cells = append(l.cells, strings.Fields(word)...)
			}
		}
	}
	for i, cell := range l.cells {
		if l.cells[i] = strings.TrimSuffix(strings.TrimSpace(cell), ","); isBlank(l.cells[i]) && l.cells[i] != "" {
			l.cells[i] = "-"
		}
	}
	for len(l.cells) > 0 && l.cells[0] == "" {
		l.cells = l.cells[1:]
	}
	for len(l.cells) > 0 && l.cells[len(l.cells)-1] == "" {
		l.cells = l.cells[:len(l.cells)-1]
	}
	l.firstFigure = len(l.cells)
	for l.firstFigure > 0 && (isFigure(l.cells[l.firstFigure-1]) || isBlank(l.cells[l.firstFigure-1])) {
		l.firstFigure--
	}
	if !slices.ContainsFunc(l.figures(), isFigure) {
		l.firstFigure = len(l.cells)
	}
	return l
}

func isBlank(cell string) bool  { return strings.Trim(cell, "-–—") == "" }
func isFigure(cell string) bool { return isNumber(strings.TrimSuffix(cell, "*")) }

func (l line) isRow() bool       { return l.firstFigure == 0 }
func (l line) label() string     { return strings.Join(l.cells[:l.firstFigure], " ") }
func (l line) figures() []string { return l.cells[l.firstFigure:] }

func (l line) refuse(cause error) error {
	return text.At(text.New("line {line}", text.Count(l.number)), cause)
}

func (l line) refuseCount(columns int) error {
	return l.refuse(text.Error("has {figures} figures for {columns} columns; put - for a blank, and no space inside a figure", text.Terms{
		"figures": text.Count(len(l.figures())), "columns": text.Count(columns),
	}))
}

type reader struct {
	Paste
	Reading
	lines          []line
	decimal        string // the mark of the whole table, if it shows one
	toldOfThousand bool
}

func (r *reader) remark(remark text.Text) { r.Remarks = append(r.Remarks, remark) }

// body parts the lines into the heading and the rows of figures. A row with a slip in it is refused, so that it is not taken for words.
func (r *reader) body(lines []line) (heading, rows []line, err error) {
	for _, l := range lines {
		words := slices.DeleteFunc(slices.Clone(l.cells), func(cell string) bool { return isFigure(cell) || isBlank(cell) })
		switch looksLikeRow := 2*len(words) <= len(l.cells) && (rows != nil || isFigure(l.cells[0])); {
		case l.isRow():
			rows = append(rows, l)
		case len(words) == 0: // a rule
		case looksLikeRow:
			return nil, nil, l.refuse(text.Error("{word} is not a figure", text.Quoted(words[0], 20)))
		case rows == nil:
			heading = append(heading, l)
		default:
			r.passOver(strings.Join(l.cells, " "))
		}
	}
	if rows == nil {
		err = text.Error("There is no row of figures yet.")
	}
	return heading, rows, err
}

func (r *reader) passOver(words string) {
	r.remark(text.New("Passed over: {words}", text.Quoted(words, 30)))
}

func wordsOf(lines []line) string {
	var words []string
	for _, l := range lines {
		words = append(words, l.cells...)
	}
	return strings.Join(words, " ")
}

// column reads figures of one kind. Their own decimal mark counts before the table's.
func (r *reader) column(words []string, size Size, tablesMark string) ([]float64, error) {
	figures, decimal := make([]float64, len(words)), cmp.Or(decimalMark(words), tablesMark)
	for i, word := range words {
		var err error
		if figures[i], err = number(word, size, decimal); err != nil {
			return nil, err
		}
		if twoReadings.MatchString(word) && (figures[i] >= 1000 || size == Large) && !r.toldOfThousand {
			r.toldOfThousand = true
			r.remark(text.New("{word} is read as {figure}.", text.Terms{"word": text.Verbatim(word), "figure": text.Number(written(figures[i]))}))
		}
	}
	return figures, nil
}

// choose gives the place of the user's choice, and refuses the paste until there is one.
func (r *reader) choose(question text.Text, options ...string) (int, error) {
	if r.HasChoices = true; r.Choice == 0 {
		return 0, text.Error("{question} Ctrl+N chooses.", question)
	}
	at := (r.Choice - 1) % len(options)
	r.remark(text.New("Chosen: {words}", text.Quoted(options[at], 70)))
	return at, nil
}

// set reports whether the value differs from the one that the key had.
func (r *reader) set(key string, value any) bool {
	differs := !reflect.DeepEqual(r.Draft.Get(key), copied(value))
	if differs || !r.IsEdited {
		r.Draft.Set(key, value)
	}
	return differs
}
