package batch

import (
	"slices"
	"strconv"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/wording"
)

// resultColumn gives a number, a text that scripts read, or prose for a person.
type resultColumn struct {
	title  string
	number func(*model.Result) model.Number
	text   func(*model.Result) string
	prose  func(*model.Result) text.Text
}

// Scripts rely on the places of resultColumns: only ever add to its end.
var resultColumns = slices.Concat(
	[]resultColumn{
		{title: "verdict", text: func(r *model.Result) string { return r.Verdict().String() }},
		{title: "rules", text: brokenRules},
		{title: "message", prose: messages},
		{title: "order_code", text: (*model.Result).OrderCode},
		{title: "limited_by", text: func(r *model.Result) string { return string(r.LimitedBy) }},
		{title: "width_mm", number: func(r *model.Result) model.Number { return model.Known(r.Width.MM) }},
	},
	figureColumns(`center_mm belt_teeth belt_length_mm path_length_mm ratio wrap_deg teeth_in_mesh size_cm3 belt_mass_kg
		rated_power_kw rated_torque_nm tooth_force_n cord_allowable_n capacity_force_n capacity_power_kw capacity_torque_nm
		belt_speed_m_s force_n service_factor start_force_n safety cord_force_n breaking_safety
		motor_rpm motor_torque_nm motor_power_kw travel_per_turn_mm stiffness_n_mm position_error_mm natural_frequency_hz
		pretension_n shaft_load_n span_frequency_hz tensioner_travel_mm cut_length_mm clamp_teeth tensioning_travel_mm
		take_up_mm mounting_slack_mm length_tolerance_mm`),
	[]resultColumn{{title: "load_checked", text: func(r *model.Result) string { return strconv.FormatBool(r.LoadChecked()) }}},
	figureColumns(`centrifugal_force_n shaft_load_max_n out_rpm pretension_min_n pretension_max_n
		deflection_mm deflection_force_n misalignment_deg inertia_kg_m2 peak_torque_force_n
		cycle_time_s servo_speed_rpm servo_peak_torque_nm servo_rms_torque_nm servo_torque_limit_nm holding_torque_nm inertia_ratio
		servo_load_inertia_kg_m2 torsional_stiffness_nm_rad wind_up_deg pitch_error_mm cleats`),
	[]resultColumn{{title: "stiffness_estimated", text: func(r *model.Result) string { return strconv.FormatBool(r.IsStiffnessEstimated()) }}},
)

func figureColumns(keys string) (columns []resultColumn) {
	for key := range strings.FieldsSeq(keys) {
		columns = append(columns, resultColumn{title: key, number: model.FigureFor(model.FigureKey(key)).Of})
	}
	return columns
}

func brokenRules(r *model.Result) string {
	var broken []string
	for _, finding := range r.Findings {
		if finding.Level >= model.Warn {
			broken = append(broken, string(finding.Rule))
		}
	}
	return strings.Join(slices.Compact(broken), " ")
}

func messages(r *model.Result) text.Text {
	return text.Func(func(p text.Printer) string { // text.Join would copy the long row as it grows
		all := make([]string, 0, 8)
		for _, finding := range r.Findings {
			all = append(all, p.Say(finding.Message))
		}
		if assumed := wording.Assumptions(r); assumed != nil {
			all = append(all, p.Say(assumed))
		}
		return strings.Join(all, " ")
	})
}
