package catalog

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"pitchline/assets"
)

// StockPulley is a pulley that its maker keeps on the shelf, to be bored to the shaft.
type StockPulley struct {
	Maker, Designation, Profile, Material string
	Teeth                                 int
	BeltWidth                             float64 // the widest that fits
	OutsideDiameter, OverallWidth         float64
	FlangeDiameter                        float64 // zero for a pulley with no flanges
	HubDiameter, PilotBore, MaxBore       float64
	Mass                                  float64 // kg
	Own                                   bool    // from a user's list
}

// Fits reports whether a belt so wide runs on the pulley.
func (p *StockPulley) Fits(beltWidth float64) bool { return beltWidth <= p.BeltWidth+widthSnap }

// PulleyProfile is the profile of the pulleys that the belt runs on: T5 for a double-sided DT5.
func (b *Belt) PulleyProfile() string {
	if b.DoubleSided {
		return strings.TrimPrefix(b.Profile, "D")
	}
	return cmp.Or(b.pulleyProfile, b.Profile)
}

// SharesPulleys reports whether two belts run on the same pulleys: 5M and HTD 5M do, T5 and AT5 do not.
func (b *Belt) SharesPulleys(other *Belt) bool {
	return b.Pitch == other.Pitch && profileKey(b.PulleyProfile()) == profileKey(other.PulleyProfile())
}

// stockLists holds pulleys by their profile's key, in rising order of teeth and then of width.
type stockLists map[string][]StockPulley

var profileSpellings = strings.NewReplacer(" ", "", "-", "", ",", ".")

func profileKey(profile string) string {
	if strings.ContainsAny(profile, " -,") {
		profile = profileSpellings.Replace(profile)
	}
	return strings.TrimPrefix(strings.ToUpper(profile), "HTD")
}

// with puts the new pulleys before others of the same size, and in place of any with their maker and designation.
func (s stockLists) with(pulleys []StockPulley) stockLists {
	lists := stockLists{}
	for _, pulley := range pulleys {
		key := profileKey(pulley.Profile)
		lists[key] = append(lists[key], pulley)
	}
	for key, list := range lists {
		added := list
		for _, old := range s[key] {
			if !slices.ContainsFunc(added, func(p StockPulley) bool {
				return p.Designation == old.Designation && strings.EqualFold(p.Maker, old.Maker)
			}) {
				list = append(list, old)
			}
		}
		slices.SortStableFunc(list, func(a, b StockPulley) int { return cmp.Or(a.Teeth-b.Teeth, cmp.Compare(a.BeltWidth, b.BeltWidth)) })
		lists[key] = list
	}
	all := stockLists{}
	maps.Copy(all, s)
	maps.Copy(all, lists)
	return all
}

// The table is compiled in and checked by the tests.
var builtinStock = sync.OnceValue(func() stockLists {
	var pulleys []StockPulley
	for _, row := range assets.Rows(assets.Pulleys) {
		number := func(column int) float64 {
			value, _ := strconv.ParseFloat(cmp.Or(row[column], "0"), 64)
			return value
		}
		pulleys = append(pulleys, StockPulley{
			Maker: row[0], Designation: row[1], Profile: row[2], BeltWidth: number(3), Teeth: int(number(4)), Material: row[5],
			OutsideDiameter: number(6), FlangeDiameter: number(7), OverallWidth: number(8), HubDiameter: number(9),
			PilotBore: number(10), MaxBore: number(11), Mass: number(12),
		})
	}
	return stockLists{}.with(pulleys)
})

// StockPulleys lists those that a belt's teeth fit, in rising order of teeth and then of width.
// The list is shared and must not be changed.
func (c *Catalog) StockPulleys(belt *Belt) []StockPulley {
	return c.stockLists()[profileKey(belt.PulleyProfile())]
}

func (c *Catalog) stockLists() stockLists {
	if c.stock == nil {
		return builtinStock()
	}
	return c.stock
}

// WithPulleys gives a catalog that also holds a user's pulleys. They come before others of their size.
func (c *Catalog) WithPulleys(pulleys []StockPulley) *Catalog {
	more := *c
	more.stock = c.stockLists().with(pulleys)
	return &more
}
