package pulleylist

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
)

type pulley = catalog.StockPulley

// column holds words, a size, a bush, or else the teeth.
type column struct {
	name     string
	required bool
	isBush   bool
	words    func(*pulley) *string
	size     func(*pulley) *float64
	quantity units.Quantity
}

const (
	outsideDia   = "outside_dia"
	flangeDia    = "flange_dia"
	overallWidth = "overall_width"
	pilotBore    = "pilot_bore"
	maxBore      = "max_bore"
	taperBush    = "taper_bush"
)

// columns are those of the built-in table. Users' lists rest on their names.
var columns = []column{
	{name: "maker", words: func(p *pulley) *string { return &p.Maker }},
	{name: "designation", required: true, words: func(p *pulley) *string { return &p.Designation }},
	{name: "profile", required: true, words: func(p *pulley) *string { return &p.Profile }},
	{name: "belt_width", required: true, quantity: units.Length, size: func(p *pulley) *float64 { return &p.BeltWidth }},
	{name: "teeth", required: true},
	{name: "material", words: func(p *pulley) *string { return &p.Material }},
	{name: outsideDia, quantity: units.Length, size: func(p *pulley) *float64 { return &p.OutsideDiameter }},
	{name: flangeDia, quantity: units.Length, size: func(p *pulley) *float64 { return &p.FlangeDiameter }},
	{name: overallWidth, quantity: units.Length, size: func(p *pulley) *float64 { return &p.OverallWidth }},
	{name: "hub_dia", quantity: units.Length, size: func(p *pulley) *float64 { return &p.HubDiameter }},
	{name: pilotBore, quantity: units.Length, size: func(p *pulley) *float64 { return &p.PilotBore }},
	{name: maxBore, required: true, quantity: units.Length, size: func(p *pulley) *float64 { return &p.MaxBore }},
	{name: "kg", quantity: units.Mass, size: func(p *pulley) *float64 { return &p.Mass }},
	{name: taperBush, isBush: true},
}

// The bounds are ours, and only keep out slips.
const leastTeeth, mostTeeth, largestSize, mostQuoted = 6, 1000, 5000, 40

var bareNumber = regexp.MustCompile(`^[\d.,/ ]+$`)

func (c *column) read(p *pulley, cell, unit string) error {
	isBlank := strings.Trim(cell, "-–—") == ""
	switch {
	case isBlank && c.required:
		return text.Error("is empty, and every pulley needs it")
	case isBlank:
	case c.words != nil:
		if plain := strings.TrimPrefix(cell, "'"); plaintext.SpreadsheetCell(plain) == cell {
			cell = plain // CSV kept it from opening as a formula
		}
		*c.words(p) = cell
	case c.isBush:
		p.Bush = &catalog.Bush{Size: cell} // it is looked up once the maker is read
	case c.size != nil:
		return c.readSize(p, cell, unit)
	default:
		teeth, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		if err != nil || teeth != math.Trunc(teeth) || teeth < leastTeeth || teeth > mostTeeth {
			return text.Error("{value} is no whole number from {least} to {most}", text.Terms{
				"value": text.Quoted(cell, mostQuoted), "least": text.Count(leastTeeth), "most": text.Count(mostTeeth),
			})
		}
		p.Teeth = int(teeth)
	}
	return nil
}

func (c *column) readSize(p *pulley, cell, unit string) error {
	if unit != "" && bareNumber.MatchString(cell) {
		cell += " " + unit
	}
	size, err := units.Parse(cell, c.quantity, units.Metric)
	if err != nil {
		return err
	}
	if size < 0 || size == 0 && c.required || size > largestSize {
		return text.Error("{value} must be more than 0 and at most {most}", text.Terms{"value": text.Quoted(cell, mostQuoted), "most": text.Count(largestSize)})
	}
	*c.size(p) = size
	return nil
}

// findBush puts the listed bush in place of the size that was read.
func findBush(p *pulley) error {
	if p.Bush == nil {
		return nil
	}
	size := p.Bush.Size
	if p.Bush = catalog.BushNamed(p.Maker, size); p.Bush == nil {
		return text.Error("{value} is no listed size of taper bush, such as 1610; leave it empty for a plain bore", text.Quoted(size, mostQuoted))
	}
	return nil
}

func (c *column) write(p *pulley) string {
	switch {
	case c.words != nil:
		return plaintext.SpreadsheetCell(*c.words(p))
	case c.isBush && p.Bush == nil:
		return ""
	case c.isBush:
		return p.Bush.Size
	case c.size == nil:
		return strconv.Itoa(p.Teeth)
	case *c.size(p) == 0:
		return ""
	}
	return strconv.FormatFloat(*c.size(p), 'f', -1, 64)
}
