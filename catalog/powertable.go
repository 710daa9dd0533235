package catalog

// PowerTable is the other way in which makers rate a belt: the power of one width against the
// speed and the teeth of the small pulley, with factors for all else.
type PowerTable struct {
	Width   float64 // that the powers hold for
	Teeth   []int   // of the columns, rising
	Rows    []PowerRow
	InWatts bool // the maker prints W; Rows hold kW all the same

	// Each list rises in its Bound.
	WidthFactors  []Factor // from this width
	MeshFactors   []Factor // from so many teeth in mesh
	LengthFactors []Factor // up to this pitch length; the last also holds beyond it
}

// PowerRow has a power in kW for each column, which is zero where the maker leaves it blank.
type PowerRow struct {
	RPM   float64
	Power []float64
}

// Factor is a row of a table of factors.
type Factor struct{ Bound, Value float64 }
