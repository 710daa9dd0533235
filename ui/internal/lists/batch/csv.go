package batch

import (
	"bufio"
	"strings"
	"unicode"
	"unicode/utf8"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/textfile"
)

// csvEncoder writes in the input's own dialect. It does without encoding/csv, which would need a
// string for each figure.
type csvEncoder struct {
	table
	dialect
	lines
}

func newCSVWriter(out *bufio.Writer, l *list, lang *language.Language) lineWriter {
	blank := csvEncoder{table: newTable(l.header, lang), dialect: l.dialect}
	if l.decimalComma {
		blank.point = ','
	}
	top := l.top()
	for _, title := range blank.titles(l.header) {
		top = blank.appendField(top, plaintext.SpreadsheetCell(title))
	}
	top[len(top)-1] = '\n'
	_, _ = out.Write(top) // out keeps an error until it is flushed
	return lineWriter{out, func() encoder { return new(blank) }}
}

// top is what stands before the header.
func (d dialect) top() (top []byte) {
	if d.marked {
		top = append(top, textfile.Mark...)
	}
	if d.declared {
		top = append(top, "sep="+string(d.separator)+"\n"...)
	}
	return top
}

func (c *csvEncoder) encode(e *entry) {
	line := c.buffer
	cells, verdictAt := c.wordsOf(e)
	for i, cell := range cells {
		text := cell.Text
		switch {
		case i >= verdictAt && e.result != nil && resultColumns[i-verdictAt].number != nil:
			line = c.appendFigure(line, resultColumns[i-verdictAt].number(e.result))
			continue
		case cell.IsNumber && c.decimalComma:
			text = strings.Replace(text, ".", ",", 1)
		case cell.IsNumber || text == "":
		case c.ascii && i >= verdictAt: // a spreadsheet would garble °C in a file without a mark
			text = plaintext.SpreadsheetCell(plaintext.ASCII(text))
		default:
			text = plaintext.SpreadsheetCell(text)
		}
		line = c.appendField(line, text)
	}
	line[len(line)-1] = '\n'
	c.keep(e, line)
}

func (c *csvEncoder) appendFigure(line []byte, n model.Number) []byte {
	switch {
	case !n.Known:
	case c.point == c.separator:
		return c.appendField(line, sixDecimals(n.Value, c.point))
	default:
		line = appendSixDecimals(line, n.Value, c.point)
	}
	return append(line, c.separator)
}

// appendField ends the field with a separator.
func (c *csvEncoder) appendField(line []byte, field string) []byte {
	if !c.needsQuotes(field) {
		return append(append(line, field...), c.separator)
	}
	return append(append(append(line, '"'), strings.ReplaceAll(field, `"`, `""`)...), '"', c.separator)
}

// needsQuotes follows encoding/csv.
func (c *csvEncoder) needsQuotes(field string) bool {
	for _, char := range [...]byte{c.separator, '"', '\n', '\r'} {
		if strings.IndexByte(field, char) >= 0 {
			return true
		}
	}
	first, _ := utf8.DecodeRuneInString(field)
	return unicode.IsSpace(first) || field == `\.`
}
