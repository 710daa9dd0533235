package batch

import (
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"pitchline/assets"
	"pitchline/model"
	"pitchline/ui/internal/plaintext"
)

// glossary is assets/synonyms.toml, which explains its keys.
type glossary struct {
	Remarks, Quiet, Driven   []string
	Totals, Dittos           []string
	Labels, Customers, Notes []string
	Input                    []synonyms
}

type synonyms struct {
	Key                   model.Key
	Names, Symbols, Units []string
	Tentative, Hints      []string
	WithUnit              []string `toml:"with_unit"`
}

var builtinGlossary = sync.OnceValue(func() (g glossary) {
	if err := toml.NewDecoder(strings.NewReader(assets.Synonyms)).DisallowUnknownFields().Decode(&g); err != nil {
		panic(err) // the file is compiled in
	}
	lists := [][]string{g.Remarks, g.Quiet, g.Driven}
	for _, s := range g.Input {
		lists = append(lists, s.Names, s.WithUnit, s.Tentative, s.Hints)
	}
	for _, names := range lists {
		for i := range names {
			names[i] = folded(names[i])
		}
	}
	return g
})

var umlauts = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")

// folded makes Zähne, Zaehne and ZAHNE one word.
func folded(name string) string { return umlauts.Replace(plaintext.ASCII(bare(name))) }

// synonymsOf gives the inputs that a name may stand for, with the unit beside it.
func synonymsOf(name, unit string) (found []meaning) {
	name = strings.TrimSpace(name)
	word := folded(name)
	// "Drehzahl n1" and "Leistung P" give the symbol after the name.
	front, symbol := "", ""
	if space := strings.LastIndexByte(name, ' '); space > 0 {
		front, symbol = folded(name[:space]), name[space+1:]
	}
	for _, s := range builtinGlossary().Input {
		in := model.InputFor(s.Key)
		isName := func(word string) bool { return word == folded(string(s.Key)) || slices.Contains(s.Names, word) }
		named := slices.Contains(s.Names, word) || slices.Contains(s.Symbols, name) ||
			symbol != "" && isName(front) && (slices.Contains(s.Symbols, symbol) || isName(folded(symbol)))
		isUnit := func(text string) bool {
			return slices.ContainsFunc(s.Units, func(u string) bool { return strings.EqualFold(u, text) })
		}
		switch {
		case named && (unit == "" || !hasUnits(in) && isRemark(in, unit)):
			found = append(found, meaning{in, ""})
		case unit != "" && (named || slices.Contains(s.WithUnit, word) || name == "" && isUnit(unit)) && takesUnit(in, unit):
			found = append(found, meaning{in, unit})
		case unit == "" && isUnit(name):
			found = append(found, meaning{in, name})
		case isUnit(name) && takesUnit(in, unit): // "kW [kW]"
			found = append(found, meaning{in, unit})
		case isUnit(name) && !isAnyUnit(unit) && isRemark(in, unit): // "kW (motor)"
			found = append(found, meaning{in, name})
		}
	}
	return found
}
