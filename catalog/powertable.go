package catalog

import "math"

// PowerTable is the other way in which makers rate a belt: the power of one width against the
// speed and the teeth of the small pulley, with factors for all else.
type PowerTable struct {
	Width   float64 // that the powers hold for
	Teeth   []int   // of the columns, rising
	Rows    []PowerRow
	InWatts bool // the maker prints W; Rows hold kW all the same
	Unit    TableUnit

	// Each list rises in its Bound.
	WidthFactors  []Factor // from this width
	MeshFactors   []Factor // from so many teeth in mesh
	LengthFactors []Factor // up to this pitch length; the last also holds beyond it
}

// PowerRow has a power in kW for each column, which is zero where the maker leaves it blank.
type PowerRow struct {
	RPM   float64
	Power []float64
	// Shaded marks the cells that the maker prints for a reduced life. It is nil in a row that has none.
	Shaded []bool
}

// Factor is a row of a table of factors.
type Factor struct{ Bound, Value float64 }

// TableUnit is that in which the maker prints a table's cells: kW, W or hp, or for a torque Nm, lb-in or oz-in.
type TableUnit string

// What one of each unit is, in kW or in Nm.
var (
	powerUnits  = map[TableUnit]float64{"kW": 1, "W": 0.001, "hp": 0.745699872}
	torqueUnits = map[TableUnit]float64{"Nm": 1, "lb-in": 0.112984829, "oz-in": 0.112984829 / 16}
)

// IsTorque reports whether the cells are torques.
func (u TableUnit) IsTorque() bool { return u == "Nm" || u == "lb-in" || u == "oz-in" }

// InKW is the power that a cell of 1 stands for at a speed in rpm. P = M·2π·n/60000.
func (u TableUnit) InKW(rpm float64) float64 {
	if u.IsTorque() {
		return torqueUnits[u] * 2 * math.Pi * rpm / 60000
	}
	return powerUnits[u]
}

// Tables lists every table of the belt, the narrowest first.
func (b *Belt) Tables() []*PowerTable {
	switch {
	case b.PowerTable == nil:
		return nil
	case b.widerTables == nil:
		return []*PowerTable{b.PowerTable}
	}
	return append([]*PowerTable{b.PowerTable}, b.widerTables()...)
}

// TableFor is the table that rates a width: its own, or that of the next narrower width, or the belt's only one.
// It is nil for a belt with no PowerTable.
func (b *Belt) TableFor(width float64) *PowerTable {
	table := b.PowerTable
	if b.widerTables == nil || width <= table.Width+widthSnap {
		return table
	}
	for _, wider := range b.widerTables() {
		if wider.Width <= width+widthSnap {
			table = wider
		}
	}
	return table
}
