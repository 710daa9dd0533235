package wording

import (
	"math"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// MatchOrder is what to order, and from whom. Without an order code it is the belt with what is known of its size.
func MatchOrder(m model.Match) text.Text {
	order := m.Order()
	if order == nil {
		known := []text.Text{BeltName(m.Belt)}
		if width := m.Design.Width; width.Known {
			known = append(known, text.New("{width} wide", WidthOf(m.Belt, width.Value)))
		}
		if length := m.Length(); length.Known {
			known = append(known, text.New("{length} long", units.Length.Of(length.Value)))
		}
		return text.Join(", ", known...)
	}
	if m.Belt.Own {
		return text.New("{belt} (own)", order)
	}
	return order
}

// MatchFigures are a match's teeth, and in a drive its centres and what it carries.
func MatchFigures(m model.Match) text.Text {
	var figures []text.Text
	if teeth := m.Design.BeltTeeth; teeth > 0 && (m.Belt.HasOrderPattern() || !m.HasSize()) {
		figures = append(figures, ToothCount(teeth))
	}
	if r := m.Result; r != nil {
		if r.Center.Known {
			figures = append(figures, text.New("centres {distance}", Amount(units.Length, r.Center)))
		}
		if r.Capacity.Known {
			figures = append(figures, text.New("carries {capacity}", Capacity(r)))
		}
		if r.LoadChecked() {
			figures = append(figures, text.New("safety {safety}", r.SafetyShown(r.Safety)))
		}
	}
	return text.Join(", ", figures...)
}

// MatchCount heads a list of matches.
func MatchCount(matches int) text.Text {
	if matches == 0 {
		return text.New("No belt fits")
	}
	return text.Plural(matches, "{count} belt fits", "{count} belts fit")
}

// CapacityShare is a replacement's capacity against the present belt's.
func CapacityShare(r model.Replacement) text.Text {
	if !r.Share.Known {
		return none
	}
	return text.Join(" ", text.Count(math.Round(100*r.Share.Value)), text.Verbatim("%"))
}

// ProfileRows are the measures that tell profiles apart: the labels, and then a row for each profile.
func ProfileRows(profiles []model.Profile) [][]text.Text {
	rows := [][]text.Text{Titles("Thickness", "Tooth height", "Ten teeth")}
	length := func(mm float64) text.Text { return units.Length.Of(mm).Bare() }
	for _, p := range profiles {
		thickness := length(p.Thinnest)
		if p.Thickest > p.Thinnest {
			thickness = text.Join("-", thickness, length(p.Thickest))
		}
		rows = append(rows, []text.Text{thickness, length(p.ToothHeight), length(p.TenTeeth())})
	}
	return rows
}

// What both faces say of an identification.
const (
	NearestLengths text.Phrase = "The nearest lengths that are made"
	NoReplacement  text.Phrase = "No other belt on offer runs on these pulleys in this size, or near it."
	MakeAssumed    text.Phrase = "The make is not known, so the present belt is taken to be the strongest that it may be."
	ShareLegend    text.Phrase = "100 % is the present belt's capacity."
)
