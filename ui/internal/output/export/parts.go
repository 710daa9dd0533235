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

func partsTable(r *model.Result, printer text.Printer) (titles []string, rows [][]workbook.Cell) {
	cell := func(t text.Text) workbook.Cell { return workbook.Cell{Text: plaintext.Line(printer.Say(t))} }
	check := wording.DoNotOrder(r)
	if check == nil {
		check = wording.Verdict(r)
	}
	for _, part := range wording.Parts(r) {
		rows = append(rows, []workbook.Cell{
			cell(part.Title()), {Text: strconv.Itoa(part.Quantity), IsNumber: true}, cell(text.Verbatim(part.Maker)), cell(part.Designation),
			cell(part.Supply), cell(check), millimetres(part.Bore), cell(part.BoreBasis), millimetres(part.MaxBore),
			cell(part.Details), cell(wording.OfDesign(r.Design.Name)),
		})
	}
	return printer.SayAll(wording.Titles("Part", "Quantity", "Maker", "Designation", "Supply", "Drive check",
		"Bore mm", "Bore is", "Largest bore mm", "Details", "Design")), rows
}

func millimetres(n model.Number) workbook.Cell {
	if !n.Known {
		return workbook.Cell{}
	}
	return workbook.Cell{Text: strconv.FormatFloat(math.Round(n.Value*1000)/1000, 'f', -1, 64), IsNumber: true}
}

// partsCSV starts with a byte order mark, without which Excel misreads Ø.
func partsCSV(r *model.Result, lang *language.Language) ([]byte, error) {
	titles, rows := partsTable(r, text.Printer{Language: lang, System: r.Design.Units})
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

func partsWorkbook(r *model.Result, lang *language.Language) ([]byte, error) {
	printer := text.Printer{Language: lang, System: r.Design.Units}
	titles, rows := partsTable(r, printer)
	var out bytes.Buffer
	writer, err := workbook.NewWriter(&out, printer.Say(text.New("Parts")), titles, rows...)
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		err = cmp.Or(err, writer.Add(row, outcomeTones[wording.OutcomeOf(r)], checkColumn))
	}
	err = cmp.Or(err, writer.Close())
	return out.Bytes(), err
}
