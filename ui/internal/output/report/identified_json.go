package report

import (
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// IdentifiedJSON is an identification on one line, with no match folded away.
func IdentifiedJSON(found Identified) []byte {
	present := null
	if found.Present != nil {
		present = matchObject(*found.Present).raw("make_assumed", strconv.AppendBool(nil, found.IsMakeAssumed)).end()
	}
	english := text.Printer{}.Say
	return object{}.raw("matches", list(found.Matches, matchJSON)).raw("profiles", list(found.Profiles(), profileJSON)).
		raw("measure_next", list(found.Next(), func(m model.Measurement) []byte { return quoted(string(m.Key)) })).
		text("unused", english(found.Unused)).text("why_none", english(found.Why)).raw("nearest", list(found.Nearest, matchJSON)).
		raw("present", present).raw("replacements", list(found.Replacements, replacementJSON)).text("comparison", english(found.Basis)).
		raw("read", readingJSON(found.Reading)).end()
}

func readingJSON(r catalog.Reading) []byte {
	if r.Profile == "" {
		return null
	}
	given := func(mm float64) model.Number { return model.Number{Value: mm, Known: mm > 0} }
	isOpenEnd := null // a text that gives no length does not say which it is
	if r.OpenEnd || r.Length > 0 {
		isOpenEnd = strconv.AppendBool(nil, r.OpenEnd)
	}
	return object{}.text("profile", r.Profile).number("width_mm", given(r.Width)).number("length_mm", given(r.Length)).raw("open_end", isOpenEnd).
		text("maker", r.Maker).number("other_length_mm", given(r.OtherLength)).end()
}

func matchObject(m model.Match) object {
	var rated model.Result
	verdict := ""
	if m.Result != nil {
		rated, verdict = *m.Result, m.Result.Verdict().String()
	}
	return object{}.text("belt", m.Belt.ID).number("width_mm", m.Design.Width).count("belt_teeth", m.Design.BeltTeeth).
		text("order_code", m.OrderCode()).number("capacity_force_n", rated.Capacity).
		text("maker", m.Belt.Maker).text("profile", m.Belt.Profile).number("belt_length_mm", m.Length()).number("center_mm", rated.Center).
		text("verdict", verdict).raw("load_checked", strconv.AppendBool(nil, rated.LoadChecked()))
}

func remarkJSON(remark text.Text) []byte { return quoted(remark.In(units.Metric)) }

func matchJSON(m model.Match) []byte {
	return matchObject(m).raw("remarks", list(m.Cautions(), remarkJSON)).end()
}

func replacementJSON(r model.Replacement) []byte {
	return matchObject(r.Match).number("capacity_share", r.Share).raw("weaker", strconv.AppendBool(nil, r.IsWeaker())).
		number("center_shift_mm", model.Known(r.CenterShift)).raw("remarks", list(r.Remarks, remarkJSON)).end()
}

func profileJSON(p model.Profile) []byte {
	return object{}.text("profile", p.Name).text("tooth_shape", p.Form.Title().In(units.Metric)).number("pitch_mm", model.Known(p.Pitch)).
		number("tooth_height_mm", model.Known(p.ToothHeight)).
		number("thickness_min_mm", model.Known(p.Thinnest)).number("thickness_max_mm", model.Known(p.Thickest)).end()
}
