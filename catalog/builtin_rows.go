package catalog

import (
	"strconv"
	"strings"
)

// decodeBuiltin reads the long arrays of rows itself, since the TOML decoder's reflection on each
// figure would take most of the program's start. An array in any other layout is left to the decoder.
func decodeBuiltin(text string) (*sheetFile, []Mistake) {
	var rest strings.Builder
	rest.Grow(len(text))
	arrays, table := map[string][][]float64{}, ""
	for text != "" {
		line, after, _ := strings.Cut(text, "\n")
		text = after
		if strings.HasPrefix(line, "[") {
			table = line
		}
		if strings.HasPrefix(line, "rows = [") && (table == "[rating]" || table == "[pulleys]" || table == "[power_table]") ||
			strings.HasPrefix(line, "stock = [") && table == "[lengths]" {
			if rows, after, ok := plainRows(text); ok && strings.Count(line, "[") == 1 {
				arrays[table], text = rows, after
				continue
			}
		}
		rest.WriteString(line)
		rest.WriteByte('\n')
	}
	file, mistakes := decodeSheet(rest.String())
	if mistakes != nil {
		return nil, mistakes
	}
	for table, rows := range arrays {
		switch table {
		case "[rating]":
			file.Rating.Rows = rows
		case "[pulleys]":
			file.Pulleys.Rows = rows
		case "[power_table]":
			file.PowerTable.Rows = rows
		default:
			file.Lengths.Stock = rows
		}
	}
	return file, nil
}

// plainRows reads rows of figures in square brackets, up to a line that closes their array.
func plainRows(text string) (rows [][]float64, rest string, ok bool) {
	text, rest, ok = strings.Cut(text, "\n]\n")
	if !ok {
		return nil, "", false
	}
	rows = make([][]float64, 0, strings.Count(text, "["))
	figures := make([]float64, 0, strings.Count(text, ",")+1)
	for cells := range strings.SplitSeq(text, "]") {
		if cells = strings.TrimLeft(cells, ", \n"); cells == "" {
			continue
		}
		first := len(figures)
		for cell := range strings.SplitSeq(strings.TrimPrefix(cells, "["), ",") {
			figure, err := strconv.ParseFloat(strings.TrimSpace(cell), 64)
			if err != nil {
				return nil, "", false
			}
			figures = append(figures, figure)
		}
		rows = append(rows, figures[first:len(figures):len(figures)])
	}
	return rows, rest, true
}
