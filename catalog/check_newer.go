package catalog

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"pitchline/assets/language"
)

// startRPM is the speed at which a power table is read for starting and for slower drives.
const startRPM = 100

// newerKeys keeps a sheet that says format 1 readable by every Pitchline that reads format 1.
func (c *sheetChecker) newerKeys() {
	f := c.file
	_, standard := f.Cords[Standard.String()]
	used := map[string]bool{
		"variant": f.Variant != "", "checked": f.Checked != "", "power_table": f.PowerTable != nil, "cord.standard": standard,
		"lengths.stock_teeth": f.Lengths.StockTeeth != nil, "lengths.to_order_teeth": f.Lengths.ToOrderTeeth != nil,
		"lengths.by_width": f.Lengths.ByWidth != nil,
	}
	for _, key := range slices.Sorted(maps.Keys(used)) {
		if used[key] {
			c.add(key, "is not part of format 1; start the sheet with format = 2", nil)
		}
	}
}

func (c *sheetChecker) leastServiceFactors() {
	limits := &c.file.Limits
	for _, least := range []struct {
		key    string
		factor float64
	}{{"limits.service_factor", limits.ServiceFactor}, {"limits.idler_service_factor", limits.IdlerServiceFactor}} {
		switch {
		case least.factor == 0:
		case c.file.Format < 3:
			c.add(least.key, "needs a sheet that starts with format = 3", nil)
		case !(least.factor >= 1 && least.factor <= 5):
			c.add(least.key, "must be a service factor from 1 to 5", nil)
		}
	}
}

func (c *sheetChecker) powerTable() {
	f, table := c.file, c.file.PowerTable
	if f.Rating.Columns != nil || f.Rating.Rows != nil {
		c.add("rating", "give either [rating] or [power_table], not both", nil)
	}
	if table.Unit.InKW(1) == 0 {
		c.add("power_table.unit", `must be "W" or "kW", "hp", or for a torque "Nm", "lb-in" or "oz-in"`, nil)
	}
	c.required("power_table.width", table.Width)
	c.firstTable()
	c.widerTables()
	if table.Wider != nil {
		c.narrowestIsRated("power_table.width", table.Width)
	} else if c.factors("power_table.width_factors", table.WidthFactors, "widths out of order: {figure} comes after {previous}") {
		c.widthFactors()
	}
	if c.factors("power_table.mesh_factors", table.MeshFactors, "teeth out of order: {figure} comes after {previous}") {
		c.meshFactors()
	}
	if len(table.LengthFactors) > 0 {
		c.factors("power_table.length_factors", table.LengthFactors, "lengths out of order: {figure} comes after {previous}")
	}
}

func (c *sheetChecker) firstTable() {
	table := c.file.PowerTable
	g := grid{teeth: table.Teeth, rows: table.Rows}
	switch {
	case table.Cells == "":
		c.powerRows("power_table.teeth", "power_table.rows", g)
	case table.Teeth != nil || table.Rows != nil:
		c.add("power_table.cells", "give either cells, or teeth and rows, not both", nil)
	default:
		g = c.cells("power_table.cells", table.Cells)
	}
	for _, name := range slices.Sorted(maps.Keys(c.file.Cords)) {
		if least := c.file.Cords[name].MinTeeth; len(g.teeth) > 1 && least > 0 && least < g.teeth[0] {
			c.add("cord."+name+".min_teeth", "cannot be less than the power table's first column, {teeth}", language.Terms{
				"teeth": strconv.Itoa(g.teeth[0]),
			})
		}
	}
}

func (c *sheetChecker) powerRows(teethKey, key string, g grid) {
	if len(g.teeth) < 2 {
		c.add(teethKey, "needs the pulley's teeth for each column, and at least two columns", nil)
		return
	}
	before := len(c.mistakes)
	c.risingTeeth(teethKey, g.teeth)
	if teethKey == key { // in a table of text, all the teeth stand in the heading
		for i := before; i < len(c.mistakes); i++ {
			c.mistakes[i].Line = c.lines.of(key + ".-1")
		}
	}
	if !c.table(key, g.rows, len(g.teeth)+1, "speeds out of order: {figure} comes after {previous}") {
		return
	}
	if rows := g.rows; len(rows) < 2 || rows[0][0] > startRPM || rows[len(rows)-1][0] < startRPM {
		c.add(key, "needs at least two rows, and must cover {rpm} rpm, where the force for starting is read", language.Terms{"rpm": strconv.Itoa(startRPM)})
	}
	for i, row := range g.rows {
		isReadAtStart := i == 0 || g.rows[i-1][0] < startRPM
		switch terms := (language.Terms{"row": strconv.Itoa(i + 1)}); {
		case !slices.Contains(row, 0):
		case row[0] == 0 || isReadAtStart:
			c.addAtRow(key, i, "row {row} holds a 0; leave out the row for standstill. The rows up to 100 rpm may have no blank", terms)
		case c.file.Format < 3:
			c.addAtRow(key, i, "row {row} holds a 0; for blank cells, start the sheet with format = 3", terms)
		}
	}
}

// factors reports whether a table of factors is sound.
func (c *sheetChecker) factors(key string, rows [][]float64, outOfOrder language.Phrase) bool {
	if len(rows) == 0 {
		c.add(key, "missing", nil)
		return false
	}
	before := len(c.mistakes)
	if !c.table(key, rows, 2, outOfOrder) || len(c.mistakes) > before {
		return false
	}
	for i, row := range rows {
		switch {
		case slices.Contains(row, 0):
			c.addAtRow(key, i, "every figure must be a number above 0", nil)
		case i > 0 && row[1] < rows[i-1][1]:
			c.addAtRow(key, i, "factors out of order: {figure} comes after {previous}", language.Terms{
				"figure": asWritten(row[1]), "previous": asWritten(rows[i-1][1]),
			})
		}
	}
	return len(c.mistakes) == before
}

func (c *sheetChecker) widthFactors() {
	const key = "power_table.width_factors"
	table := c.file.PowerTable
	for i, row := range table.WidthFactors {
		if row[0] == table.Width && row[1] != 1 {
			c.addAtRow(key, i, "the table is for a width of {width}, so that width's factor must be 1", language.Terms{"width": asWritten(table.Width)})
		}
	}
	c.narrowestIsRated(key, table.WidthFactors[0][0])
}

func (c *sheetChecker) narrowestIsRated(key string, ratedFrom float64) {
	for _, name := range slices.Sorted(maps.Keys(c.file.Cords)) {
		if widths := c.file.Cords[name].Widths; len(widths) > 0 && widths[0] < ratedFrom {
			c.add(key, "has no factor for the width {width}, nor for a narrower one", language.Terms{"width": asWritten(widths[0])})
		}
	}
}

func (c *sheetChecker) meshFactors() {
	const key = "power_table.mesh_factors"
	rows := c.file.PowerTable.MeshFactors
	for i, row := range rows {
		switch {
		case row[0] != math.Trunc(row[0]) || row[0] > 100:
			c.addAtRow(key, i, "{figure} is not a whole number of teeth up to 100", language.Terms{"figure": asWritten(row[0])})
		case row[1] > 1:
			c.addAtRow(key, i, "{figure} is above 1, the factor for a full mesh", language.Terms{"figure": asWritten(row[1])})
		}
	}
	if stated, last := c.file.MaxTeethInMesh, rows[len(rows)-1][0]; stated != 0 && float64(stated) != last {
		c.add("max_teeth_in_mesh", "the mesh factors end at {teeth} teeth; leave this key out", language.Terms{"teeth": asWritten(last)})
	}
}

func (c *sheetChecker) risingTeeth(key string, list []int) {
	for i, teeth := range list {
		switch {
		case !isFigure(float64(teeth)):
			c.addAtRow(key, i, "every figure must be a number above 0", nil)
		case i > 0 && teeth <= list[i-1]:
			c.addAtRow(key, i, "tooth counts out of order: {figure} comes after {previous}", language.Terms{
				"figure": strconv.Itoa(teeth), "previous": strconv.Itoa(list[i-1]),
			})
		}
	}
}

func (c *sheetChecker) format2Lengths() {
	lengths := &c.file.Lengths
	c.risingTeeth("lengths.stock_teeth", lengths.StockTeeth)
	c.risingTeeth("lengths.to_order_teeth", lengths.ToOrderTeeth)
	if len(lengths.Stock) > 0 && len(lengths.StockTeeth) > 0 {
		c.add("lengths.stock_teeth", "give either stock or stock_teeth, not both", nil)
	}
	inStock := map[float64]bool{}
	for _, teeth := range lengths.StockTeeth {
		inStock[float64(teeth)] = true
	}
	for _, row := range lengths.Stock {
		if len(row) > 0 {
			inStock[row[0]] = true
		}
	}
	for i, teeth := range lengths.ToOrderTeeth {
		if inStock[float64(teeth)] {
			c.addAtRow("lengths.to_order_teeth", i, "{teeth} teeth is also listed as stock", language.Terms{"teeth": strconv.Itoa(teeth)})
		}
	}
	if listed := len(inStock)+len(lengths.ToOrderTeeth) > 0; listed && (lengths.Min == 0) != (lengths.Max == 0) {
		c.add("lengths", "a range beside listed lengths needs both min and max", nil)
	}
	c.lengthsByWidth()
}

func (c *sheetChecker) lengthsByWidth() {
	const key = "lengths.by_width"
	rows := c.file.Lengths.ByWidth
	if !c.table(key, rows, 3, "widths out of order: {figure} comes after {previous}") {
		return
	}
	var widths []float64
	for _, cord := range c.file.Cords {
		widths = append(widths, cord.Widths...)
	}
	for i, row := range rows {
		switch {
		case !slices.Contains(widths, row[0]):
			c.addAtRow(key, i, "{width} is not one of the belt's widths", language.Terms{"width": asWritten(row[0])})
		case row[2] < max(row[1], c.file.Pitch):
			c.addAtRow(key, i, "a row is a width, the shortest length and the longest", nil)
		}
	}
}

func (c *sheetChecker) cordName(name string) {
	known := cordNames
	if c.file.Format == 1 {
		known = cordNames[:Standard]
	}
	switch {
	case !slices.Contains(cordNames, name):
		c.add("cord."+name, "unknown cord; use one of {cords}", language.Terms{"cords": strings.Join(known, ", ")})
	case name == Standard.String() && len(c.file.Cords) > 1:
		c.add("cord."+name, "stands for a belt's only cord; name the material of each where there are several", nil)
	}
}
