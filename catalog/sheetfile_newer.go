package catalog

import (
	"math"
	"slices"
)

// powerTableFile is a power table as it is written. Each row of factors is a bound and a factor.
type powerTableFile struct {
	Unit          string      `toml:"unit"`
	Width         float64     `toml:"width"`
	Teeth         []int       `toml:"teeth"`
	Rows          [][]float64 `toml:"rows"`
	WidthFactors  [][]float64 `toml:"width_factors"`
	MeshFactors   [][]float64 `toml:"mesh_factors"`
	LengthFactors [][]float64 `toml:"length_factors"`
}

// widthInMM converts any width of the sheet.
func (f *sheetFile) widthInMM(width float64) float64 {
	if f.WidthUnit == "inch" {
		return math.Round(width*mmPerInch*1e6) / 1e6
	}
	return width
}

func (f *sheetFile) powerTable() *PowerTable {
	written := f.PowerTable
	table := &PowerTable{
		Width: f.widthInMM(written.Width), Teeth: written.Teeth, InWatts: written.Unit == "W", Unit: TableUnit(written.Unit),
		WidthFactors: factors(written.WidthFactors), MeshFactors: factors(written.MeshFactors), LengthFactors: factors(written.LengthFactors),
	}
	for i, factor := range table.WidthFactors {
		table.WidthFactors[i].Bound = f.widthInMM(factor.Bound)
	}
	if len(table.LengthFactors) == 0 {
		table.LengthFactors = []Factor{{largestFigure, 1}}
	}
	for _, cells := range written.Rows {
		row := PowerRow{RPM: cells[0], Power: slices.Clone(cells[1:])}
		if table.InWatts {
			for i := range row.Power {
				row.Power[i] /= 1000
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func factors(rows [][]float64) []Factor {
	var list []Factor
	for _, row := range rows {
		list = append(list, Factor{row[0], row[1]})
	}
	return list
}

// addFormat2Lengths adds the lengths that are listed by their teeth alone, and the limits by width.
func (f *sheetFile) addFormat2Lengths(lengths *Lengths) {
	written := &f.Lengths
	for _, teeth := range written.StockTeeth {
		lengths.Stock = append(lengths.Stock, StockLength{Teeth: teeth})
	}
	for _, teeth := range written.ToOrderTeeth {
		lengths.Stock = append(lengths.Stock, StockLength{Teeth: teeth, ToOrder: true})
	}
	slices.SortFunc(lengths.Stock, func(a, b StockLength) int { return a.Teeth - b.Teeth })
	lengths.RangeBesideStock = len(lengths.Stock) > 0 && written.Max > 0
	for _, row := range written.ByWidth {
		lengths.ByWidth = append(lengths.ByWidth, WidthLengths{f.widthInMM(row[0]), f.teethFrom(row[1]), f.teethUpTo(row[2])})
	}
}

func (f *sheetFile) teethFrom(mm float64) int { return int(math.Ceil(mm/f.Pitch - 1e-9)) }
func (f *sheetFile) teethUpTo(mm float64) int { return int(math.Floor(mm/f.Pitch + 1e-9)) }
