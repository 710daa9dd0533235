package catalog

import (
	"math"
	"slices"
	"sync"
)

// powerTableFile is a power table as it is written. Each row of factors is a bound and a factor.
type powerTableFile struct {
	Unit          TableUnit   `toml:"unit"`
	Width         float64     `toml:"width"`
	Teeth         []int       `toml:"teeth"`
	Rows          [][]float64 `toml:"rows"`
	Cells         string      `toml:"cells"` // in place of Teeth and Rows
	Wider         []widerFile `toml:"wider"`
	WidthFactors  [][]float64 `toml:"width_factors"`
	MeshFactors   [][]float64 `toml:"mesh_factors"`
	LengthFactors [][]float64 `toml:"length_factors"`
}

// widerFile is a further width's own table, in the first one's unit and with its factors for mesh and length.
type widerFile struct {
	Width float64 `toml:"width"`
	Cells string  `toml:"cells"`
}

type tensionFile struct {
	Share          float64 `toml:"share"`
	WithFactor     bool    `toml:"with_factor"`
	LowFactorShare float64 `toml:"low_factor_share"`
	NewBelt        float64 `toml:"new_belt"`
	LeastUnit      string  `toml:"least_unit"` // of each cord's least_tension
}

const newtonsPerLbf = 4.4482216152605

// widthInMM converts any width of the sheet.
func (f *sheetFile) widthInMM(width float64) float64 {
	if f.WidthUnit == "inch" {
		return math.Round(width*mmPerInch*1e6) / 1e6
	}
	return width
}

// grid gives the first table's cells, in whichever way they are written.
func (t *powerTableFile) grid() grid {
	if t.Cells == "" {
		return grid{teeth: t.Teeth, rows: t.Rows}
	}
	g, _ := readCells(t.Cells) // the checks name what cannot be read
	return g
}

func (f *sheetFile) powerTables() (first *PowerTable, wider func() []*PowerTable) {
	written := f.PowerTable
	first = f.powerTable(written.Width, written.grid())
	if written.Wider == nil {
		return first, nil
	}
	return first, sync.OnceValue(func() (tables []*PowerTable) {
		for _, table := range written.Wider {
			g, _ := readCells(table.Cells)
			tables = append(tables, f.powerTable(table.Width, g))
		}
		return tables
	})
}

func (f *sheetFile) powerTable(width float64, g grid) *PowerTable {
	written := f.PowerTable
	table := &PowerTable{
		Width: f.widthInMM(width), Teeth: g.teeth, InWatts: written.Unit == "W", Unit: written.Unit, Rows: make([]PowerRow, len(g.rows)),
		WidthFactors: factors(written.WidthFactors), MeshFactors: factors(written.MeshFactors), LengthFactors: factors(written.LengthFactors),
	}
	if written.Wider != nil {
		table.WidthFactors = []Factor{{width, 1}}
	}
	for i, factor := range table.WidthFactors {
		table.WidthFactors[i].Bound = f.widthInMM(factor.Bound)
	}
	if len(table.LengthFactors) == 0 {
		table.LengthFactors = []Factor{{largestFigure, 1}}
	}
	for i, cells := range g.rows {
		row, inKW := PowerRow{RPM: cells[0], Power: slices.Clone(cells[1:])}, table.Unit.InKW(cells[0])
		for column := range row.Power {
			if table.InWatts {
				row.Power[column] /= 1000 // exact, where × 0.001 is not
			} else {
				row.Power[column] *= inKW
			}
		}
		if g.shaded != nil {
			row.Shaded = g.shaded[i]
		}
		table.Rows[i] = row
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
