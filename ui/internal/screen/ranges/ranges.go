// Package ranges lists the belt's profile in every range that has it, on the same pulleys and load.
package ranges

import (
	"strings"

	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/wording"
)

// New lists the ranges.
func New(env screen.Env) screen.Screen {
	p := picker.New(env, "Other ranges", func() []picker.Variant { return variantsOf(env.Doc) })
	p.Extra = env.PinKeys()
	if len(variantsOf(env.Doc)) == 1 {
		env.Say(text.New("No other range has the {profile} profile. Press / to search all profiles.", text.Verbatim(env.Doc.Result().Belt.Profile)))
	}
	return p
}

func variantsOf(doc *document.Document) (variants []picker.Variant) {
	current := doc.Result()
	for _, belt := range doc.Catalog.Belts() {
		if !strings.EqualFold(belt.Profile, current.Belt.Profile) {
			continue
		}
		v := picker.Variant{
			Name: text.Join(", ", text.Verbatim(belt.Maker), wording.BeltName(belt)), Design: current.WithBelt(belt), IsCurrent: belt == current.Belt,
		}
		if r := doc.Rate(v.Design); r != nil {
			v.Name = text.Join(", ", v.Name, text.Join(" × ", wording.Width(r), wording.Amount(units.Length, r.BeltLength)))
		}
		variants = append(variants, v)
	}
	return variants
}
