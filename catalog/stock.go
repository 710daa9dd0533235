package catalog

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// StockPulley is a pulley that its maker keeps on the shelf, to be bored to the shaft or to take a taper bush.
type StockPulley struct {
	Maker, Designation, Profile, Material string
	Teeth                                 int
	BeltWidth                             float64 // the widest that fits
	OutsideDiameter, OverallWidth         float64
	FlangeDiameter                        float64 // zero for a pulley with no flanges
	HubDiameter, PilotBore, MaxBore       float64
	Mass                                  float64 // kg
	Own                                   bool    // from a user's list

	Bush           *Bush   // nil for a plain bore. With one, the two bores are the least and the largest
	MaxSpeed       float64 // m/s; zero if none is published
	ToOrder        bool    // listed, but not kept in stock
	IsSecondChoice bool    // any other that fits comes first, even a wider one
	IsPrototype    bool    // its maker suggests it only for prototypes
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

// stockLists holds the profiles to which a user has added pulleys, by their key.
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
		for _, old := range s.of(key) {
			if !slices.ContainsFunc(added, func(p StockPulley) bool {
				return p.Designation == old.Designation && strings.EqualFold(p.Maker, old.Maker)
			}) {
				list = append(list, old)
			}
		}
		lists[key] = bySize(list)
	}
	all := stockLists{}
	maps.Copy(all, s)
	maps.Copy(all, lists)
	return all
}

func (s stockLists) of(key string) []StockPulley {
	if list, isOwn := s[key]; isOwn {
		return list
	}
	return builtinPulleys(key).stock
}

// bySize keeps the order of equals. It sorts places, as pulleys are slow to move.
func bySize(pulleys []StockPulley) []StockPulley {
	places := make([]int, len(pulleys))
	for i := range places {
		places[i] = i
	}
	slices.SortFunc(places, func(a, b int) int {
		return cmp.Or(pulleys[a].Teeth-pulleys[b].Teeth, cmp.Compare(pulleys[a].BeltWidth, pulleys[b].BeltWidth), a-b)
	})
	sorted := make([]StockPulley, len(pulleys))
	for i, place := range places {
		sorted[i] = pulleys[place]
	}
	return sorted
}

// StockPulleys lists those that a belt's teeth fit, in rising order of teeth and then of width.
// The list is shared and must not be changed.
func (c *Catalog) StockPulleys(belt *Belt) []StockPulley {
	return c.stock.of(profileKey(belt.PulleyProfile()))
}

// PulleysToOrder is StockPulleys for those that their maker lists, but does not keep in stock.
func (c *Catalog) PulleysToOrder(belt *Belt) []StockPulley {
	return builtinPulleys(profileKey(belt.PulleyProfile())).toOrder
}

// WithPulleys gives a catalog that also holds a user's pulleys. They come before others of their size.
func (c *Catalog) WithPulleys(pulleys []StockPulley) *Catalog {
	more := *c
	more.stock = c.stock.with(pulleys)
	return &more
}
