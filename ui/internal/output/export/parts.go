package export

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"math"
	"strconv"
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/textfile"
	"pitchline/ui/internal/wording"
)

// checkColumn holds the verdict, on every row so that it survives sorting and copying.
const checkColumn = 5

func partsTable(lines []*orderLine, printer text.Printer) (titles []string, rows [][]workbook.Cell) {
	cell := func(t text.Text) workbook.Cell { return workbook.Cell{Text: plaintext.Line(printer.Say(t))} }
	for _, line := range lines {
		check := wording.DoNotOrder(line.worst)
		if check == nil {
			check = wording.Verdict(line.worst)
		}
		rows = append(rows, []workbook.Cell{
			cell(text.Join(", ", line.titles...)), {Text: strconv.Itoa(line.Quantity), IsNumber: true}, cell(text.Verbatim(line.Maker)), cell(line.Designation),
			cell(line.Supply), cell(check), millimetres(line.Bore), cell(line.BoreBasis), millimetres(line.MaxBore),
			cell(line.Details), cell(text.Join(", ", line.drives...)),
		})
	}
	return printer.SayAll(wording.Titles("Part", "Quantity", "Maker", "Designation", "Supply", "Drive check",
		"Bore mm", "Bore is", "Largest bore mm", "Details", "Design")), rows
}

// ofOneDrive makes a parts list of an order's format.
func ofOneDrive(write func(Order, *language.Language) ([]byte, error)) func(*model.Result, *language.Language) ([]byte, error) {
	return func(r *model.Result, lang *language.Language) ([]byte, error) {
		return write(Order{Drives: []Drive{{r, wording.OfDesign(r.Design.Name)}}}, lang)
	}
}

func millimetres(n model.Number) workbook.Cell {
	if !n.Known {
		return workbook.Cell{}
	}
	return workbook.Cell{Text: strconv.FormatFloat(math.Round(n.Value*1000)/1000, 'f', -1, 64), IsNumber: true}
}

// csv starts with a byte order mark, without which Excel misreads Ø.
func (o Order) csv(lang *language.Language) ([]byte, error) {
	titles, rows := partsTable(o.lines(), o.printer(lang))
	out := bytes.NewBuffer([]byte(textfile.Mark))
	writer, point := csv.NewWriter(out), "."
	if lang != nil && lang.DecimalComma {
		writer.Comma, point = ';', ","
	}
	records := [][]string{titles}
	for _, row := range rows {
		record := make([]string, len(row))
		for i, cell := range row {
			if record[i] = plaintext.SpreadsheetCell(cell.Text); cell.IsNumber {
				record[i] = strings.Replace(cell.Text, ".", point, 1)
			}
		}
		records = append(records, record)
	}
	err := writer.WriteAll(records)
	return out.Bytes(), err
}

var outcomeTones = [...]workbook.Tone{
	wording.Passed: workbook.Good, wording.Unloaded: workbook.Neutral, wording.Warned: workbook.Caution, wording.Failed: workbook.Bad,
}

func (o Order) workbook(lang *language.Language) ([]byte, error) {
	lines, printer := o.lines(), o.printer(lang)
	titles, rows := partsTable(lines, printer)
	var out bytes.Buffer
	writer, err := workbook.NewWriter(&out, printer.Say(text.New("Parts")), titles, rows...)
	if err != nil {
		return nil, err
	}
	for i, row := range rows {
		err = cmp.Or(err, writer.Add(row, outcomeTones[wording.OutcomeOf(lines[i].worst)], checkColumn))
	}
	err = cmp.Or(err, writer.Close())
	return out.Bytes(), err
}
