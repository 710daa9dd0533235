package batch

import (
	"cmp"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// The rules that only a list can break. They stand in the row, as a rated list travels without standard error.
const (
	ruleUnread model.Rule = "unread"
	ruleHidden model.Rule = "hidden"
)

// severities are the inputs of which a list may well have a second, worse figure under another title.
var severities = append([]model.Key{
	model.KeyStartTorque, model.KeyPeakTorque, model.KeyServiceFactor, model.KeyDuty, model.KeyIncline, model.KeyFriction, model.KeyMotor,
}, toldByUnit...)

func (e *entry) remark(rule model.Rule, level model.Level, field model.Key, message text.Text) {
	e.doubts = append(e.doubts, model.Finding{Rule: rule, Level: level, Field: field, Message: message})
}

// cellNamed says where a cell stands.
func (e *entry) cellNamed(i int) text.Text {
	c := &e.header.columns[i]
	terms := text.Terms{"value": text.Quoted(e.cell(i), 40), "title": text.Quoted(c.title, 60)}
	if c.isHidden {
		return text.New("{value} in the hidden column {title}", terms)
	}
	return text.New("{value} under {title}", terms)
}

// doubt adds to the result what the row's unread and hidden cells could mean for it.
func (e *entry) doubt(belts *catalog.Catalog, file dialect) {
	if e.sheet != nil && e.sheet.IsHidden {
		e.remark(ruleHidden, model.Note, "", text.Phrase("This row is hidden."))
	}
	for _, i := range e.header.kept {
		switch c := &e.header.columns[i]; {
		case c.input != nil && !c.isHidden && !e.header.isRepeated: // most cells
		case isBlank(e.cell(i)) || c.byHand:
		case e.readAs(i) == nil:
			e.weigh(i, belts, file)
		case e.header.isRepeated && e.restsOnOldUnit(i):
			e.remark(ruleUnread, model.Warn, e.readAs(i).Key, text.New("The rating takes {cell} in {unit}, as under the last header. Repeat the row of units.",
				text.Terms{"cell": e.cellNamed(i), "unit": text.Verbatim(c.unit)}))
		case c.isHidden:
			e.remark(ruleHidden, model.Warn, e.readAs(i).Key, text.New("The rating rests on {cell}.", e.cellNamed(i)))
		}
	}
	if e.doubts != nil {
		e.result.Findings = append(e.result.Findings, e.doubts...)
		slices.SortStableFunc(e.result.Findings, func(a, b model.Finding) int { return cmp.Compare(b.Level, a.Level) })
	}
}

// restsOnOldUnit holds for a load that only an earlier row of units makes light, and that a belt might have without it (ours: up to 500).
func (e *entry) restsOnOldUnit(i int) bool {
	c, in := &e.header.columns[i], e.readAs(i)
	bare, err := units.Parse(e.cell(i), in.Quantity, units.Metric)
	return slices.Contains(loads, in.Key) && c.unit != "" && !strings.Contains(c.title, c.unit) && err == nil && bare <= 500 && bare > in.Value(&e.design).Value
}

// weigh rates the drive again with each thing that an unread cell may mean.
func (e *entry) weigh(i int, belts *catalog.Catalog, file dialect) {
	c := &e.header.columns[i]
	for _, g := range e.guesses(i, file) {
		if lacksItsMove(&e.design, g.input.Key) || !e.isWorseWith(g, belts) {
			continue
		}
		key, message := g.input.Key, text.Text(nil)
		if rival := e.columnGiving(key); rival >= 0 {
			message = text.New("The rating takes {read}, but {cell} would be worse.", text.Terms{"read": e.cellNamed(rival), "cell": e.cellNamed(i)})
		} else {
			message = text.New("Not read: {cell}. As {input} it could make the drive worse.", text.Terms{"cell": e.cellNamed(i), "input": text.Verbatim(key)})
		}
		e.remark(ruleUnread, model.Warn, key, text.Join(" ", message, text.New("Mend the cell or its title, or use --column {mapping}.", c.mapping("none"))))
		return
	}
	isOdd := c.tentative.input != nil && c.tentative.input.AppliesTo(e.design.Kind) && !isLabel(c.tentative.input, e.cell(i)) && !isPlainNumber(e.cell(i))
	isLoose := c.tentative.input != nil && c.tentative.input.AppliesTo(e.design.Kind) && lacksItsMove(&e.design, c.tentative.input.Key)
	if isOdd || isLoose || c.isHidden && len(c.suspects) > 0 {
		e.remark(ruleUnread, model.Note, "", text.New("Not read: {cell}.", e.cellNamed(i)))
	}
}

// isWorseWith also holds where the guess cannot be rated. A few percent are rounding, as of 3 hp beside 2.2 kW (ours).
func (e *entry) isWorseWith(g guess, belts *catalog.Catalog) bool {
	const rounding = 1.05
	d, was := e.design, e.result
	if g.value == "" {
		return true
	}
	if rival := model.InputFor(replaces[g.input.Key]); rival != nil && rival.AppliesTo(d.Kind) {
		_ = rival.Set(&d, "none", units.Metric) // every input can be left out
	}
	if g.input.Set(&d, g.value, units.Metric) != nil {
		return true
	}
	r, err := model.Evaluate(belts, d)
	if err != nil {
		return true
	}
	if g.is(model.KeyTension) { // it may as well be in Hz or volts, and any but the very figure would warn
		return r.Verdict() == model.Fail && was.Verdict() != model.Fail
	}
	reserve := func(r *model.Result) float64 { return r.Safety.Value / r.ServiceFactor }
	return r.Verdict() > was.Verdict() || r.LoadChecked() && (!was.LoadChecked() || rounding*reserve(r) < reserve(was)) ||
		!g.is(model.KeyWidth) && (r.Width.MM > was.Width.MM || r.Pretension.Value > rounding*was.Pretension.Value)
}

// replaces pairs the inputs of which a guess must push the other out.
var replaces = map[model.Key]model.Key{
	model.KeyPower: model.KeyTorque, model.KeyTorque: model.KeyPower, model.KeyLength: model.KeyBeltTeeth, model.KeyBeltTeeth: model.KeyLength,
	model.KeyMachine: model.KeyDuty, model.KeyDuty: model.KeyMachine,
}

// columnGiving is the column from which the row has an input or its rival, or -1.
func (e *entry) columnGiving(key model.Key) int {
	for _, i := range e.header.kept {
		if in := e.readAs(i); in != nil && (in.Key == key || in.Key == replaces[key]) {
			return i
		}
	}
	return -1
}

// unreadLoad refuses a row that would count as unloaded, while its load seems to stand in a column that is not read.
func (e *entry) unreadLoad() error {
	if hasLoad(&e.design) {
		return nil
	}
	for _, i := range e.header.kept {
		c, cell := &e.header.columns[i], e.cell(i)
		if e.readAs(i) != nil || c.byHand || c.tentative.is(model.KeyTension) || !strings.ContainsAny(cell, "123456789½¼¾") {
			continue
		}
		suspects := c.suspects
		if startsAsNumber(cell) {
			suspects = slices.Concat(suspects, amountsIn(cell))
		}
		at := slices.IndexFunc(suspects, func(s suspect) bool {
			return slices.Contains(loads, s.input.Key) || s.is(model.KeyMotor) && s.isNamed &&
				(startsAsNumber(cell) || cell[0] == '.' || powerInCell.MatchString(cell))
		})
		if at >= 0 {
			return text.Error(
				"has no load, but column {title} looks like one and is not read for kind {kind}; say what it is with --column {mapping}, or pass it through with --column {passing}",
				text.Terms{
					"title": quoted(c.title), "kind": text.Verbatim(e.design.Kind.String()),
					"mapping": c.mapping(string(suspects[at].input.Key)), "passing": c.mapping("none"),
				})
		}
	}
	return nil
}

func hasLoad(d *model.Design) bool {
	return d.Power.Known || d.Torque.Known || d.Motor.Power > 0 || d.Mass.Value > 0 || d.Force.Value > 0
}
