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
