package report

import (
	"encoding/json"
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// object builds a JSON object whose keys keep their order.
type object []byte

func (o object) raw(key string, value []byte) object {
	separator := byte(',')
	if len(o) == 0 {
		separator = '{'
	}
	return append(append(append(append(o, separator), quoted(key)...), ':'), value...)
}

func quoted(text string) []byte {
	encoded, _ := json.Marshal(text) // a string always encodes
	return encoded
}

var null = []byte("null")

func (o object) text(key, value string) object {
	if value == "" {
		return o.raw(key, null)
	}
	return o.raw(key, quoted(value))
}

func (o object) number(key string, value model.Number) object {
	if !value.Known {
		return o.raw(key, null)
	}
	return o.raw(key, strconv.AppendFloat(nil, value.Value, 'f', -1, 64))
}

func (o object) count(key string, value int) object {
	return o.number(key, model.Number{Value: float64(value), Known: value != 0})
}

func (o object) end() []byte {
	if len(o) == 0 {
		return []byte("{}")
	}
	return append(o, '}')
}

func list[T any](items []T, encode func(T) []byte) []byte {
	out := []byte{'['}
	for i, item := range items {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, encode(item)...)
	}
	return append(out, ']')
}

// JSON is a result on one line: metric, unrounded, and null for what cannot be worked out.
func JSON(r *model.Result) []byte { return resultObject(r).end() }

func resultObject(r *model.Result) object {
	o := make(object, 0, 2048).
		text("verdict", r.Verdict().String()).raw("load_checked", strconv.AppendBool(nil, r.LoadChecked())).text("kind", r.Design.Kind.String()).
		text("belt", r.Belt.ID).text("cord", r.Cord.Cord.String()).number("width_mm", model.Known(r.Width.MM)).
		count("z1", r.Wheels[0].Teeth).count("z2", r.DrivenTeeth()).number("rpm", r.Wheels[0].RPM)
	for _, figure := range model.Figures() {
		o = o.number(string(figure.Key), figure.Of(r))
	}
	span, fixes := r.TuningSpan(), wording.FixesOf(r)
	return o.text("limited_by", string(r.LimitedBy)).text("frequency_span", span.Name).text("order_code", r.OrderCode()).
		raw("assumptions", list(r.Assumptions(), func(a text.Text) []byte { return quoted(a.In(units.Metric)) })).
		raw("wheels", list(r.Wheels, func(w model.WheelResult) []byte { return wheelJSON(r, w) })).raw("spans", list(r.Spans, spanJSON)).
		raw("findings", list(r.Findings, func(f model.Finding) []byte { return findingJSON(f, fixes(f)) })).
		raw("parts", list(r.Parts(), partJSON)).raw("stiffness_estimated", strconv.AppendBool(nil, r.IsStiffnessEstimated()))
}

func wheelJSON(r *model.Result, w model.WheelResult) []byte {
	return object{}.text("name", w.Name).number("x_mm", model.Known(w.Center.X)).number("y_mm", model.Known(w.Center.Y)).
		count("teeth", w.Teeth).text("side", w.Side.String()).
		number("diameter_mm", model.Known(w.Diameter)).number("pitch_diameter_mm", model.Known(w.PitchDiameter)).
		number("wrap_deg", w.Wrap).number("teeth_in_mesh", w.TeethInMesh).number("teeth_in_mesh_exact", w.Mesh).
		number("rpm", w.RPM).text("turns", string(wording.Turning(r, w))).number("force_n", w.Force).number("tooth_force_n", w.ToothForce).
		number("safety", w.Safety).number("shaft_load_n", w.ShaftLoad).number("shaft_load_deg", w.ShaftAngle).
		number("shaft_load_max_n", w.ShaftLoadMax).end()
}

func partJSON(p model.Part) []byte {
	designation := ""
	if p.Designation != nil {
		designation = p.Designation.In(units.Metric)
	}
	return object{}.text("role", p.Role).count("quantity", p.Quantity).text("maker", p.Maker).text("designation", designation).
		raw("stock", strconv.AppendBool(nil, p.IsStock)).number("bore_mm", p.Bore).
		raw("bore_assumed", strconv.AppendBool(nil, p.IsBoreAssumed)).number("max_bore_mm", p.MaxBore).end()
}

func spanJSON(s model.Span) []byte {
	return object{}.text("name", s.Name).number("length_mm", model.Known(s.Length)).number("frequency_hz", s.Frequency).
		number("tension_n", s.Tension).number("tension_reversed_n", s.TensionReversed).end()
}

func findingJSON(f model.Finding, fixes []model.Fix) []byte {
	return object{}.text("rule", string(f.Rule)).text("level", f.Level.String()).text("field", string(f.Field)).
		text("message", f.Message.In(units.Metric)).raw("fixes", list(fixes, fixJSON)).end()
}

func settingsJSON(settings []model.Setting) []byte {
	var set object
	for _, setting := range settings {
		if _, err := strconv.ParseFloat(setting.Value, 64); err == nil && setting.Key != model.KeyBelt {
			set = set.raw(string(setting.Key), []byte(setting.Value))
		} else {
			set = set.text(string(setting.Key), setting.Value)
		}
	}
	return set.end()
}

func fixJSON(fix model.Fix) []byte {
	return object{}.text("label", fix.Label.In(units.Metric)).raw("set", settingsJSON(fix.Set)).
		raw("breaks", list(fix.Breaks, ruleJSON)).raw("warns", list(fix.Warns, ruleJSON)).end()
}

func ruleJSON(rule model.Rule) []byte { return quoted(string(rule)) }

// AdviceJSON says why a search found nothing.
func AdviceJSON(advice model.Advice) []byte {
	return object{}.text("field", string(advice.Field)).text("message", advice.Message.In(units.Metric)).raw("set", settingsJSON(advice.Set)).end()
}

// CatalogJSON lists belts.
func CatalogJSON(belts []*catalog.Belt) []byte { return list(belts, BeltJSON) }

// BeltJSON gives what identifies a belt, with its cords, their minimums and widths, its lengths and any power table.
func BeltJSON(b *catalog.Belt) []byte {
	return object{}.text("id", b.ID).text("maker", b.Maker).text("range", b.Range).text("profile", b.Profile).
		number("pitch_mm", model.Known(b.Pitch)).text("construction", string(b.Construction)).
		raw("own", strconv.AppendBool(nil, b.Own)).raw("cords", list(b.Cords, cordJSON)).
		text("variant", b.Variant).text("source", b.Source).text("checked", string(b.Checked)).
		raw("lengths", lengthsJSON(b.Lengths)).raw("power_table", powerTableJSON(b.PowerTable)).raw("wider_tables", widerTablesJSON(b)).
		text("pulley_profile", b.PulleyProfile()).raw("tension_rule", tensionRuleJSON(b.Tension)).raw("origins", originsJSON(b)).end()
}

func cordJSON(c catalog.CordData) []byte {
	return object{}.text("cord", c.Cord.String()).count("min_teeth", c.MinTeeth).count("min_teeth_reverse", c.MinTeethReverse).
		number("min_idler_inside_mm", model.Known(c.MinIdlerInside)).number("min_idler_back_mm", model.Known(c.MinIdlerBack)).
		raw("widths_mm", list(c.Widths, func(w catalog.Width) []byte { return strconv.AppendFloat(nil, w.MM, 'f', -1, 64) })).
		raw("min_idler_teeth", boundJSON(c.MinIdlerTeeth)).
		raw("least_tension_n", list(c.Widths, func(w catalog.Width) []byte { return cellJSON(w.LeastTension) })).
		raw("working_tension_n", list(c.Widths, func(w catalog.Width) []byte { return cellJSON(w.WorkingTension) })).end()
}
