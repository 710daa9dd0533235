package catalog

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pitchline/assets/language"
)

// No belt comes near these bounds; they keep later arithmetic finite.
const (
	smallestFigure = 1e-6
	largestFigure  = 1e9
)

var idPattern = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,59}$`)

type sheetChecker struct {
	file     *sheetFile
	lines    lineIndex
	mistakes []Mistake
}

func checkSheet(file *sheetFile, lines lineIndex) []Mistake {
	c := sheetChecker{file: file, lines: lines}
	c.heading()
	c.limits()
	c.cords()
	if file.PowerTable != nil {
		c.powerTable()
	} else {
		c.rating()
	}
	if file.Format == 1 {
		c.newerKeys()
	} else {
		c.format2Lengths()
	}
	c.format3()
	c.lengths()
	c.notes()
	if file.Pulleys.Rows != nil {
		c.table("pulleys.rows", file.Pulleys.Rows, 3, "teeth out of order: {figure} comes after {previous}")
	}
	return c.mistakes
}

func (c *sheetChecker) add(key string, cause language.Phrase, terms language.Terms) {
	c.mistakes = append(c.mistakes, newMistake(c.lines.of(key), key, language.Error(cause).With(terms)))
}

func (c *sheetChecker) addAtRow(key string, row int, cause language.Phrase, terms language.Terms) {
	c.mistakes = append(c.mistakes, newMistake(c.lines.of(key+"."+strconv.Itoa(row)), key, language.Error(cause).With(terms)))
}

// asWritten keeps a figure's decimal point in every language, as a sheet must.
func asWritten(figure float64) string { return strconv.FormatFloat(figure, 'g', -1, 64) }

func isFigure(value float64) bool { return value >= smallestFigure && value <= largestFigure }

func (c *sheetChecker) required(key string, value float64) {
	if !isFigure(value) {
		c.add(key, "missing, or not a number above 0", nil)
	}
}

func (c *sheetChecker) optional(key string, value float64) {
	if value != 0 && !isFigure(value) {
		c.add(key, "must be a number above 0; leave it out if it is not published", nil)
	}
}

func (c *sheetChecker) label(key, text string, required bool) {
	switch {
	case required && strings.TrimSpace(text) == "":
		c.add(key, "missing", nil)
	case strings.ContainsFunc(text, unicode.IsControl):
		c.add(key, "must be one line of plain text", nil)
	}
}

func (c *sheetChecker) heading() {
	f := c.file
	if f.Format < 1 {
		c.add("format", "a sheet starts with format = 3, or an earlier one", nil)
	}
	if !idPattern.MatchString(f.ID) {
		c.add("id", `missing, or not made of letters, digits, "-", "_" and "."`, nil)
	}
	c.label("maker", f.Maker, true)
	c.label("range", f.Range, true)
	c.label("profile", f.Profile, true)
	c.label("variant", f.Variant, false)
	if !slices.Contains([]Checked{"", CheckedForConsistency, CheckedAcrossColumns, CheckedInSamples, CheckedAgainstPrint}, f.Checked) {
		c.add("checked", `must be "consistency", "columns", "samples" or "print"`, nil)
	}
	c.label("order_code", f.OrderCode, false)
	if !slices.Contains([]Construction{Endless, Joined, OpenEnd}, f.Construction) {
		c.add("construction", `must be "endless", "joined" or "open-end"`, nil)
	}
	if !(f.Pitch >= 0.5 && f.Pitch <= 100) {
		c.add("pitch", "missing, or not between 0.5 and 100 mm", nil)
	}
	if f.PowerTable == nil && (f.MaxTeethInMesh < 1 || f.MaxTeethInMesh > 100) {
		c.add("max_teeth_in_mesh", "missing, or not between 1 and 100", nil)
	}
	if !slices.Contains([]string{"", "mm", "inch"}, f.WidthUnit) {
		c.add("width_unit", `must be "mm" or "inch"`, nil)
	}
	if !slices.Contains([]string{"", "kg/m", "g/m"}, f.WeightUnit) {
		c.add("weight_unit", `must be "kg/m" or "g/m"`, nil)
	}
	if s := f.Section; s != nil {
		c.required("section.pitch_offset", s.PitchOffset)
		c.required("section.tooth_height", s.ToothHeight)
		if !isFigure(s.Thickness) || s.Thickness <= s.PitchOffset+s.ToothHeight {
			c.add("section.thickness", "must be more than pitch_offset + tooth_height", nil)
		}
	}
}

func (c *sheetChecker) limits() {
	limits, tolerances := c.file.Limits, c.file.Tolerances
	c.optional("limits.rpm", limits.RPM)
	c.optional("limits.power", limits.Power)
	c.optional("limits.belt_speed", limits.BeltSpeed)
	c.optional("limits.max_temperature", limits.MaxTemperature)
	if limits.MaxTemperature != 0 && limits.Temperature != nil {
		c.add("limits.max_temperature", "give either temperature or max_temperature, not both", nil)
	}
	c.optional("limits.compound_temperature", limits.CompoundTemperature)
	if t := limits.Temperature; t != nil && (len(t) != 2 || !isFigure(t[1]-t[0])) {
		c.add("limits.temperature", "must be [lowest, highest]", nil)
	}
	c.optional("tolerances.width", tolerances.Width)
	c.optional("tolerances.width_up_to", tolerances.WidthUpTo)
	c.optional("tolerances.thickness", tolerances.Thickness)
	c.optional("tolerances.length_per_metre", tolerances.LengthPerMetre)
	c.table("tolerances.length", tolerances.Length, 2, "lengths out of order: {figure} comes after {previous}")
}

func (c *sheetChecker) cords() {
	if len(c.file.Cords) == 0 {
		c.add("cord", "missing: add a table such as [cord.steel] with the minimums, widths and loads", nil)
	}
	for _, name := range slices.Sorted(maps.Keys(c.file.Cords)) {
		cord, key := c.file.Cords[name], "cord."+name
		c.cordName(name)
		c.required(key+".min_teeth", float64(cord.MinTeeth))
		c.required(key+".min_teeth_reverse", float64(cord.MinTeethReverse))
		c.required(key+".min_idler_inside", cord.MinIdlerInside)
		c.required(key+".min_idler_back", cord.MinIdlerBack)
		if cord.MinTeethReverse > 0 && cord.MinTeethReverse < cord.MinTeeth {
			c.add(key+".min_teeth_reverse", "cannot be less than min_teeth", nil)
		}
		if len(slices.Compact(slices.Clone(cord.Widths))) != len(cord.Widths) {
			c.add(key+".widths", "lists a width twice", nil)
		}
		c.widthColumn(key+".widths", cord.Widths, cord, true)
		c.widthColumn(key+".allowable", cord.Allowable, cord, c.file.PowerTable == nil)
		c.widthColumn(key+".breaking", cord.Breaking, cord, false)
		c.widthColumn(key+".spring_rate", cord.SpringRate, cord, false)
		c.widthColumn(key+".weight", cord.Weight, cord, false)
		for i := range min(len(cord.Breaking), len(cord.Allowable)) {
			if cord.Breaking[i] <= cord.Allowable[i] {
				c.add(key+".breaking", "{breaking} is not above the allowable load of {allowable}", language.Terms{
					"breaking": asWritten(cord.Breaking[i]), "allowable": asWritten(cord.Allowable[i]),
				})
			}
		}
	}
}

func (c *sheetChecker) widthColumn(key string, values []float64, cord cordFile, required bool) {
	switch {
	case len(values) == 0 && required:
		c.add(key, "missing", nil)
	case len(values) == 0:
	case len(values) != len(cord.Widths):
		c.add(key, "has {figures} figures for {widths} widths", language.Terms{"figures": strconv.Itoa(len(values)), "widths": strconv.Itoa(len(cord.Widths))})
	case slices.ContainsFunc(values, func(v float64) bool { return !isFigure(v) }):
		c.add(key, "every figure must be a number above 0", nil)
	case !slices.IsSorted(values):
		c.add(key, "must rise from the narrowest belt to the widest", nil)
	}
}

// table checks the shape of the rows and that the first column rises. It reports whether
// the cells are safe to read.
func (c *sheetChecker) table(key string, rows [][]float64, columns int, outOfOrder language.Phrase) bool {
	readable := true
	for i, row := range rows {
		switch {
		case len(row) != columns:
			c.addAtRow(key, i, "row {row} has {figures} figures, not {columns} (numbers take a decimal point)", language.Terms{
				"row": strconv.Itoa(i + 1), "figures": strconv.Itoa(len(row)), "columns": strconv.Itoa(columns),
			})
			readable = false
		case slices.ContainsFunc(row, func(v float64) bool { return v != 0 && !isFigure(v) }):
			c.addAtRow(key, i, "row {row} holds a figure that is negative or out of all range", language.Terms{"row": strconv.Itoa(i + 1)})
			readable = false
		case i > 0 && len(rows[i-1]) > 0 && row[0] <= rows[i-1][0]:
			c.addAtRow(key, i, outOfOrder, language.Terms{"figure": asWritten(row[0]), "previous": asWritten(rows[i-1][0])})
		}
	}
	return readable
}

func (c *sheetChecker) rating() {
	const key = "rating.rows"
	rows := c.file.Rating.Rows
	form, known := c.file.ratingForm()
	if !known {
		c.add("rating.columns", `must be ["rpm", "Ncm/cm", "W/cm"], ["rpm", "N/cm"] or ["rpm", "W/mm"]`, nil)
		return
	}
	if !c.table(key, rows, len(ratingColumns[form]), "speeds out of order: {figure} comes after {previous}") {
		return
	}
	if len(rows) < 2 || rows[0][0] != 0 {
		c.add(key, "needs at least two rows, the first for 0 rpm", nil)
		return
	}
	for i, row := range rows {
		if row[1] == 0 && (i > 0 || form != PowerOnly) {
			c.addAtRow(key, i, "the rating at {rpm} rpm is 0; end the table where the maker's ends", language.Terms{"rpm": asWritten(row[0])})
		}
	}
	if form == TorqueAndPower {
		c.powerAgainstTorque(rows)
	} else {
		c.forceFalls(rows, form)
	}
}

// powerAgainstTorque checks P[W/cm] = M[Ncm/cm]·n·π/3000, allowing for printed rounding.
func (c *sheetChecker) powerAgainstTorque(rows [][]float64) {
	torqueStep, powerStep := printedStep(rows, 1), printedStep(rows, 2)
	for i, row := range rows {
		rpm, torque, power := row[0], row[1], row[2]
		perTorque := rpm * math.Pi / 3000
		slack := 0.015*power + (torqueStep*perTorque+powerStep)/2
		misprinted := slices.ContainsFunc(c.file.Notes, func(n Note) bool { return slices.Contains(n.MisprintedRPM, rpm) })
		if math.Abs(torque*perTorque-power) > slack && !misprinted {
			c.addAtRow("rating.rows", i, "P and M disagree at {rpm} rpm: {torque} Ncm/cm gives {expected} W/cm, not {power}", language.Terms{
				"rpm": asWritten(rpm), "torque": asWritten(torque), "expected": fmt.Sprintf("%.4g", torque*perTorque), "power": asWritten(power),
			})
		}
	}
}

// forceFalls catches a slipped digit in a one-column table: a tooth does not gain strength with speed.
func (c *sheetChecker) forceFalls(rows [][]float64, form RatingForm) {
	step := printedStep(rows, 1)
	for i := 1; i < len(rows); i++ {
		most := (rows[i-1][1] + step) * 1.02
		if form == PowerOnly {
			most *= rows[i][0] / rows[i-1][0]
		}
		if rows[i][1] > most {
			c.addAtRow("rating.rows", i, "{rating} at {rpm} rpm makes a tooth stronger than at {lower_rpm} rpm; check both figures", language.Terms{
				"rating": asWritten(rows[i][1]), "rpm": asWritten(rows[i][0]), "lower_rpm": asWritten(rows[i-1][0]),
			})
		}
	}
}

// printedStep is the value of the last printed digit in a column.
func printedStep(rows [][]float64, column int) float64 {
	decimals := 0
	for _, row := range rows {
		_, fraction, _ := strings.Cut(strconv.FormatFloat(row[column], 'f', -1, 64), ".")
		decimals = max(decimals, len(fraction))
	}
	return math.Pow10(-decimals)
}

func (c *sheetChecker) lengths() {
	const key = "lengths.stock"
	lengths := c.file.Lengths
	c.optional("lengths.min", lengths.Min)
	c.optional("lengths.max", lengths.Max)
	if lengths.Max > 0 && lengths.Max < max(lengths.Min, c.file.Pitch) {
		c.add("lengths.max", "is less than min, or than one pitch", nil)
	}
	if len(lengths.Stock) == 0 {
		return
	}
	if c.file.Format == 1 && (lengths.Min != 0 || lengths.Max != 0) {
		c.add(key, "give either stock or min and max, not both; format = 2 allows both", nil)
	}
	if !slices.Contains([]string{"teeth", "teeth mm", "teeth inch", "teeth mm inch"}, strings.Join(lengths.Columns, " ")) {
		c.add("lengths.columns", `must be ["teeth"], followed by "mm", "inch" or both if the rows hold them`, nil)
		return
	}
	if !c.table(key, lengths.Stock, len(lengths.Columns), "tooth counts out of order: {figure} comes after {previous}") {
		return
	}
	for i, stock := range c.file.lengths().Stock {
		exact := float64(stock.Teeth) * c.file.Pitch
		wrong := stock.MM > 0 && math.Abs(stock.MM-exact) > 0.051 || stock.Inch > 0 && math.Abs(stock.Inch-exact/mmPerInch) > 0.051
		misprinted := slices.ContainsFunc(c.file.Notes, func(n Note) bool { return slices.Contains(n.BeltTeeth, stock.Teeth) })
		switch {
		case stock.Teeth < 1 || float64(stock.Teeth) != lengths.Stock[i][0]:
			c.addAtRow(key, i, "{figure} is not a whole number of teeth", language.Terms{"figure": asWritten(lengths.Stock[i][0])})
		case wrong && !misprinted:
			c.addAtRow(key, i, "{teeth} teeth × pitch is {length} mm, which is not the length beside it", language.Terms{
				"teeth": strconv.Itoa(stock.Teeth), "length": trimmed(exact),
			})
		}
	}
}

func (c *sheetChecker) notes() {
	for i, note := range c.file.Notes {
		key := "note." + strconv.Itoa(i)
		switch {
		case note.Text == "":
			c.add(key+".text", "missing", nil)
		case !slices.Contains([]Occasion{"", Always, AtSpeed, AtLength, InReverseBending, WithSpecialCord}, note.When):
			c.add(key+".when", "must be always, speed, length, reverse-bending or special-cord", nil)
		case note.When == AtSpeed && len(note.RPM) != 2:
			c.add(key+".rpm", "must be [from, to]", nil)
		}
	}
}
