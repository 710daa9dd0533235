package catalog

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"

	"pitchline/assets/language"
)

// Catalog is a fixed set of belts, safe for concurrent use. A built-in sheet is read when it is
// first needed, so looking up an id costs the same however many there are.
type Catalog struct {
	byID     map[string]lazyBelt
	belts    func() []*Belt // reads every sheet
	names    func() []beltNames
	unusable map[string]error // by id: why a sheet that the user has was not loaded
	stock    stockLists       // nil for the built-in pulleys alone
	whole    *Catalog         // that this one was limited from, if it was
}

// lazyBelt gives the same belt at every call.
type lazyBelt func() *Belt

// holding gives a catalog of other belts, with the same pulleys.
func (c *Catalog) holding(byID map[string]lazyBelt, unusable map[string]error, list func() []*Belt) *Catalog {
	other := &Catalog{byID: byID, unusable: unusable, belts: sync.OnceValue(list), stock: c.stock}
	other.names = sync.OnceValue(func() []beltNames { return namesOf(other.belts()) })
	return other
}

// sortForBrowsing groups by maker and range, stock belts first, then by tooth form and pitch.
func sortForBrowsing(belts []*Belt) {
	availability := func(b *Belt) int {
		if len(b.Lengths.Stock) > 0 {
			return -1
		}
		return slices.Index([]Construction{Endless, OpenEnd, Joined}, b.Construction)
	}
	slices.SortStableFunc(belts, func(a, b *Belt) int {
		return cmp.Or(
			cmp.Compare(strings.ToLower(a.Maker), strings.ToLower(b.Maker)),
			cmp.Compare(availability(a), availability(b)),
			cmp.Compare(a.Range, b.Range),
			cmp.Compare(a.Pitch, b.Pitch),
			cmp.Compare(len(a.Profile), len(b.Profile)),
			cmp.Compare(a.Profile, b.Profile),
			cmp.Compare(a.Variant, b.Variant),
		)
	})
}

// Belts lists every belt, grouped by maker and range.
func (c *Catalog) Belts() []*Belt { return slices.Clone(c.belts()) }

// Makers lists the makers, in the order of Belts.
func (c *Catalog) Makers() []string {
	var makers []string
	for _, belt := range c.belts() {
		if !slices.Contains(makers, belt.Maker) {
			makers = append(makers, belt.Maker)
		}
	}
	return makers
}

// Has reports whether an id is in the catalog, and reads no sheet.
func (c *Catalog) Has(id string) bool { return c.byID[id] != nil }

// Belt looks up an id in any letter case. The error names the nearest known id.
func (c *Catalog) Belt(id string) (*Belt, error) {
	key := strings.ToLower(strings.TrimSpace(id))
	if belt, ok := c.byID[key]; ok {
		return belt(), nil
	}
	if cause := c.unusable[key]; cause != nil {
		return nil, language.Wrap(cause, "the sheet of {belt} cannot be used: {cause}").With(language.Terms{"belt": key})
	}
	if nearest := c.nearestIDs(key); nearest != nil {
		return nil, &nearMiss{id, nearest}
	}
	return nil, language.Error(`no belt {typed} in the catalog; "pitchline catalog list" shows the ids, and --catalog adds your own sheets`, quoted(id))
}

// quoted shows the start of what a user typed, in quotes and with no control code.
func quoted(typed string) string { return fmt.Sprintf("%.60q", typed) }

// nearMiss is the error for an unknown id that is close to known ones.
type nearMiss struct {
	typed   string
	nearest []string
}

func (n *nearMiss) Error() string { return n.InLanguage(nil) }

func (n *nearMiss) InLanguage(l *language.Language) string {
	choice := n.nearest[0]
	for _, id := range n.nearest[1:] {
		choice = language.Error("{items} or {last}").With(language.Terms{"items": choice, "last": id}).InLanguage(l)
	}
	return language.Error(`no belt {typed} in the catalog; did you mean {nearest}? "pitchline catalog list" shows the ids`).With(language.Terms{
		"typed": quoted(n.typed), "nearest": choice,
	}).InLanguage(l)
}

// nearestIDs gives the belts of that profile or name, or else the id that is spelt most alike, or nil.
func (c *Catalog) nearestIDs(key string) (nearest []string) {
	var sameProfile []string
	least := len(key)/3 + 1
	for _, belt := range c.belts() {
		if strings.EqualFold(belt.Profile, key) || strings.EqualFold(belt.Name(), key) {
			sameProfile = append(sameProfile, belt.ID)
		}
		if len(key) > 2*len(belt.ID) {
			continue
		}
		if distance := levenshtein.ComputeDistance(key, belt.ID); distance < least {
			nearest, least = []string{belt.ID}, distance
		}
	}
	if len(sameProfile) > 0 {
		return sameProfile
	}
	return nearest
}

// Replacing gives a catalog in which the belt takes the place of the one with its id, if any.
func (c *Catalog) Replacing(belt *Belt) *Catalog {
	byID := maps.Clone(c.byID)
	byID[belt.ID] = func() *Belt { return belt }
	return c.holding(byID, c.unusable, func() []*Belt {
		belts := c.Belts()
		if at := slices.IndexFunc(belts, func(b *Belt) bool { return b.ID == belt.ID }); at >= 0 {
			belts[at] = belt
			return belts
		}
		return append(belts, belt)
	})
}

// Barring gives a catalog in which asking for an id is an error with that cause, so that no other
// belt stands in for a sheet that could not be used.
func (c *Catalog) Barring(id string, cause error) *Catalog {
	id = strings.ToLower(id)
	byID, unusable := maps.Clone(c.byID), map[string]error{id: cause}
	delete(byID, id)
	maps.Copy(unusable, c.unusable)
	return c.holding(byID, unusable, func() []*Belt {
		return slices.DeleteFunc(c.Belts(), func(b *Belt) bool { return b.ID == id })
	})
}

// With gives a catalog that also holds the belt. A clash of ids is an error.
func (c *Catalog) With(belt *Belt) (*Catalog, error) {
	if other, taken := c.byID[belt.ID]; taken {
		return nil, language.Error("id {id} is already taken by {belt}; give the sheet an id of its own").With(language.Terms{
			"id": quoted(belt.ID), "belt": other().Name(),
		})
	}
	return c.Replacing(belt), nil
}

// OfMaker gives the belts of one maker, named in any letter case.
func (c *Catalog) OfMaker(maker string) (*Catalog, error) { return c.OfMakers(maker) }

// OfMakers is OfMaker for one maker or more. Each must be in the catalog.
func (c *Catalog) OfMakers(first string, more ...string) (*Catalog, error) {
	makers := append([]string{first}, more...)
	makes := func(maker string, b *Belt) bool { return strings.EqualFold(b.Maker, strings.TrimSpace(maker)) }
	for _, maker := range makers {
		if !slices.ContainsFunc(c.belts(), func(b *Belt) bool { return makes(maker, b) }) {
			return nil, language.Error("no maker {typed} in the catalog; use one of {makers}").With(language.Terms{
				"typed": quoted(maker), "makers": strings.Join(c.Makers(), ", "),
			})
		}
	}
	belts := slices.DeleteFunc(c.Belts(), func(b *Belt) bool {
		return !slices.ContainsFunc(makers, func(maker string) bool { return makes(maker, b) })
	})
	byID := make(map[string]lazyBelt, len(belts))
	for _, belt := range belts {
		byID[belt.ID] = c.byID[belt.ID]
	}
	limited := c.holding(byID, c.unusable, func() []*Belt { return belts })
	limited.whole = c.Whole()
	return limited, nil
}

// Whole undoes OfMaker, so that another maker's marking can still be read.
func (c *Catalog) Whole() *Catalog { return cmp.Or(c.whole, c) }
