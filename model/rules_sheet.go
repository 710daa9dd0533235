package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/text"
)

func checkSheetDoubts(_ *Design, belt *catalog.Belt, f *findings) {
	for _, doubt := range belt.Doubts {
		f.add(Warn, KeyBelt, text.New("Check this belt's sheet, {doubt}", text.Of(doubt)))
	}
	if carried := figuresOf(belt, catalog.Unconfirmed); carried != nil {
		f.add(Warn, KeyBelt, text.New("Carried over from another belt, and not confirmed for this one: {figures}.", carried))
	}
}

var figuresTitles = map[catalog.Figures]text.Phrase{
	catalog.FiguresMinimums: "the least pulleys and idlers", catalog.FiguresLoads: "the cord loads", catalog.FiguresWeight: "the weight",
	catalog.FiguresSpringRate: "the spring rate", catalog.FiguresRating: "the rating or its teeth in mesh", catalog.FiguresLengths: "the lengths",
	catalog.FiguresSection: "the section", catalog.FiguresLimits: "the limits",
}

// figuresOf lists a belt's figures of one origin, or is nil.
func figuresOf(belt *catalog.Belt, origin catalog.Origin) text.Text {
	if len(belt.Origins) == 0 {
		return nil
	}
	var titles []text.Text
	for _, figures := range catalog.AllFigures() {
		if belt.Origins[figures] == origin {
			titles = append(titles, figuresTitles[figures])
		}
	}
	if titles == nil {
		return nil
	}
	return text.And(titles...)
}

// withMinimumsOrigin adds to a text that names a belt's least pulley or idler that the figure is not the maker's own for it.
func withMinimumsOrigin(belt *catalog.Belt, least text.Text) text.Text {
	if least == nil || belt.Origins[catalog.FiguresMinimums] == catalog.Published {
		return least
	}
	return text.New("{least} (borrowed; confirm it)", least)
}

func checkSheetNotes(r *Result, f *findings) {
	if r.Width.Weight == 0 {
		f.add(Note, KeyBelt, text.Phrase("The belt's weight is not published, so centrifugal force, the least pretension and the belt's own mass are left out."))
	}
	if borrowed := figuresOf(r.Belt, catalog.Borrowed); borrowed != nil {
		f.add(Note, KeyBelt, text.New("Borrowed from a like belt, and to be confirmed with the maker: {figures}.", borrowed))
	}
	if estimated := figuresOf(r.Belt, catalog.Estimated); estimated != nil {
		f.add(Note, KeyBelt, text.New("Not published, and estimated by us: {figures}.", estimated))
	}
	if remark := r.teeth.Scheme.Remark(r.teeth.Pulley.Teeth); remark != nil {
		f.add(Note, r.rated().Field, remark)
	}
	for i := range r.Belt.Notes {
		if note := &r.Belt.Notes[i]; r.restsOn(note) {
			f.add(Note, KeyBelt, text.Phrase(note.Text))
		}
	}
}

func (r *Result) restsOn(note *catalog.Note) bool {
	switch note.When {
	case catalog.Always:
		return true
	case catalog.AtLength:
		return slices.Contains(note.BeltTeeth, r.BeltTeeth)
	case catalog.InReverseBending:
		return r.arrangement.BendsBackward()
	case catalog.WithSpecialCord:
		return r.Cord.Cord.IsSpecial()
	case catalog.AtSpeed:
		from, to := note.RPM[0], note.RPM[1]
		for i := range r.Wheels {
			if rpm := r.Wheels[i].RPM; r.load.Shares[i].IsRated && rpm.Known && (rpm.Value > from || from == 0) && rpm.Value < to {
				return true
			}
		}
		return from == 0 && r.StartForce.Known && !r.Design.Kind.MovesMass()
	}
	return false
}
