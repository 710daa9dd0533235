package wording

import (
	"pitchline/catalog"
	"pitchline/model/text"
)

var (
	constructions = map[catalog.Construction]text.Phrase{catalog.Endless: "endless", catalog.Joined: "joined", catalog.OpenEnd: "open-end"}
	cordMaterials = map[catalog.Cord]text.Phrase{catalog.Steel: "steel", catalog.Aramid: "aramid", catalog.Stainless: "stainless", catalog.Standard: "standard"}
)

// Construction says how a belt is made.
func Construction(c catalog.Construction) text.Text {
	if phrase, known := constructions[c]; known {
		return phrase
	}
	return text.Verbatim(c)
}

// Cord names a cord by its material, or else by the makers' abbreviation.
func Cord(c catalog.Cord) text.Text {
	if phrase, known := cordMaterials[c]; known {
		return phrase
	}
	return text.Verbatim(c.String())
}

// FromSheet is prose from a belt's data sheet. What a user wrote in an own sheet is never translated.
func FromSheet(b *catalog.Belt, prose string) text.Text {
	if b.Own {
		return text.Verbatim(prose)
	}
	return text.Phrase(prose)
}

// Checked says how a sheet's figures got here and how far they were checked, in words for
// someone who has never used Pitchline.
func Checked(b *catalog.Belt) text.Text {
	switch {
	case b.Own && b.Checked == catalog.CheckedAgainstPrint:
		return text.New("The figures were entered by the user, who states that they match the maker's printed pages.")
	case b.Own:
		return text.New("The figures were entered by the user. Pitchline has not compared them with the maker's.")
	case b.Checked == catalog.CheckedAgainstPrint:
		return text.New("The figures were copied from the maker's publication by an AI model, and compared with the printed pages.")
	case b.Checked == catalog.CheckedInSamples:
		return text.New("The figures were copied from the publication by an AI model. At least ten cells were compared with the printed page; the rest were checked only for implausible values and against other printings.")
	case b.Checked == catalog.CheckedAcrossColumns:
		return text.New("The figures were copied from the text of the maker's publication by an AI model. Its forces, torques and powers were checked against each other, but not against the printed pages.")
	}
	return text.New("The figures were copied from the text of the maker's publication by an AI model. They were checked for missing and implausible values, but not against the printed pages.")
}
