package catalog

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"pitchline/assets/language"
)

// format3 checks the keys that came with that format, and keeps them out of older ones.
func (c *sheetChecker) format3() {
	f := c.file
	used := map[string]bool{
		"pulley_profile": f.PulleyProfile != "", "origin": f.Origins != nil, "tension": f.Tension != nil, "checked": f.Checked == CheckedInSamples,
	}
	if table := f.PowerTable; table != nil {
		used["power_table.cells"], used["power_table.wider.0"] = table.Cells != "", table.Wider != nil
		used["power_table.unit"] = table.Unit == "hp" || table.Unit.IsTorque()
	}
	for name, cord := range f.Cords {
		key := "cord." + name + "."
		used[key+"min_idler_teeth"] = cord.MinIdlerTeeth != 0
		used[key+"least_tension"], used[key+"working_tension"] = cord.LeastTension != nil, cord.WorkingTension != nil
	}
	for _, key := range slices.Sorted(maps.Keys(used)) {
		if used[key] && f.Format < 3 {
			c.add(key, "needs a sheet that starts with format = 3", nil)
		}
	}
	c.label("pulley_profile", f.PulleyProfile, f.PulleyProfile != "")
	c.leastServiceFactors()
	c.origins()
	c.tensionRule()
	for _, name := range slices.Sorted(maps.Keys(f.Cords)) {
		c.cordTensions("cord."+name, f.Cords[name])
	}
}

func (c *sheetChecker) origins() {
	var groups []string
	for _, group := range AllFigures() {
		groups = append(groups, string(group))
	}
	for _, group := range slices.Sorted(maps.Keys(c.file.Origins)) {
		switch key := "origin." + string(group); {
		case !slices.Contains(AllFigures(), group):
			c.add(key, "unknown group of figures; use one of {groups}", language.Terms{"groups": strings.Join(groups, ", ")})
		case !slices.Contains([]Origin{Estimated, Borrowed, Unconfirmed}, c.file.Origins[group]):
			c.add(key, `must be "estimated", "borrowed" or "unconfirmed"; leave it out for published figures`, nil)
		}
	}
}

func (c *sheetChecker) tensionRule() {
	rule := c.file.Tension
	if rule == nil {
		return
	}
	if c.file.PowerTable == nil {
		c.add("tension", "holds only for a belt with a [power_table]", nil)
	}
	within := func(key string, value, least, most float64) {
		if !(value >= least && value <= most) {
			c.add("tension."+key, "must be a number from {least} to {most}", language.Terms{"least": asWritten(least), "most": asWritten(most)})
		}
	}
	within("share", rule.Share, 0.2, 2)
	if rule.LowFactorShare != 0 {
		within("low_factor_share", rule.LowFactorShare, 0.2, 2)
	}
	if rule.NewBelt != 0 {
		within("new_belt", rule.NewBelt, 1, 2)
	}
	if !slices.Contains([]string{"", "N", "lbf"}, rule.LeastUnit) {
		c.add("tension.least_unit", `must be "N" or "lbf"`, nil)
	}
}

func (c *sheetChecker) cordTensions(key string, cord cordFile) {
	f := c.file
	c.optional(key+".min_idler_teeth", float64(cord.MinIdlerTeeth))
	c.widthColumn(key+".least_tension", cord.LeastTension, cord, false)
	c.widthColumn(key+".working_tension", cord.WorkingTension, cord, false)
	if cord.LeastTension != nil && f.Tension == nil {
		c.add(key+".least_tension", "needs the maker's rule under [tension]", nil)
	}
	switch {
	case f.PowerTable == nil && cord.WorkingTension != nil:
		c.add(key+".working_tension", "holds only for a belt with a [power_table]", nil)
	case f.PowerTable != nil && f.Construction == OpenEnd && len(cord.WorkingTension) == 0:
		c.add("construction", "a power table rates a closed belt; an open-end belt needs [rating] and allowable loads, or a working_tension", nil)
	}
}

// widerTables holds each further table to the rules of the first.
func (c *sheetChecker) widerTables() {
	table := c.file.PowerTable
	previous := table.Width
	for i, wider := range table.Wider {
		key := "power_table.wider." + strconv.Itoa(i)
		if c.required(key+".width", wider.Width); isFigure(wider.Width) && wider.Width <= previous {
			c.add(key+".width", "widths out of order: {figure} comes after {previous}", language.Terms{
				"figure": asWritten(wider.Width), "previous": asWritten(previous),
			})
		}
		previous = wider.Width
		c.cells(key+".cells", wider.Cells)
	}
	if table.Wider != nil && table.WidthFactors != nil {
		c.add("power_table.width_factors", "give either width_factors or a table for each width, not both", nil)
	}
}

func (c *sheetChecker) cells(key, cells string) grid {
	g, unread := readCells(cells)
	if unread != nil {
		c.addAtRow(key, unread.row, unread.cause, language.Terms{"word": unread.word})
		return grid{}
	}
	c.powerRows(key, key, g)
	return g
}
