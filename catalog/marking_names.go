package catalog

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"pitchline/catalog/internal/marking"
)

// beltNames are the phrases that may stand for one belt.
type beltNames struct {
	belt          *Belt
	profile       string // as a marking's is named
	hasOwnProfile bool   // which follows none of the trade's ways
	profileLeads  bool   // in its order code, before the length

	wholeRange, shortRange, variant, compound marking.Phrase
	others                                    []marking.Phrase // any of these may be there, the longest first
}

var placeholder = regexp.MustCompile(`\{\w+\}`)

func namesOf(belts []*Belt) (all []beltNames) {
	for _, b := range belts {
		names := beltNames{
			belt: b, profile: b.Profile, hasOwnProfile: true, profileLeads: strings.HasPrefix(b.orderPattern, "{profile}"),
			wholeRange: marking.PhraseOf(b.Range), variant: marking.PhraseOf(b.Variant), compound: marking.PhraseOf(b.Limits.Compound),
		}
		if words := strings.Fields(b.Range); len(words) > 2 {
			names.shortRange = marking.PhraseOf(words[0] + words[1])
			names.others = append(names.others, names.shortRange)
		}
		profile, rest, isUsual := marking.TakeProfile(marking.Cut(b.Profile))
		if isUsual && !slices.ContainsFunc(rest, func(t marking.Token) bool { return t.Text != "" }) {
			names.profile, names.hasOwnProfile = profile.Name, false
		}
		for _, other := range slices.Concat([]string{b.Range, b.Maker, b.Maker}, strings.Fields(b.Range), placeholder.Split(b.orderPattern, -1)) {
			if phrase := marking.PhraseOf(other); phrase != "" && !marking.IsPlainWord(phrase) {
				names.others = append(names.others, phrase)
			}
		}
		slices.SortStableFunc(names.others, func(a, b marking.Phrase) int { return len(b) - len(a) })
		all = append(all, names)
	}
	return all
}

// naming is a marking with one belt's names struck out.
type naming struct {
	*beltNames
	rest       marking.Tokens
	struck     []string
	left       marking.Leftovers
	namesRange bool
	// lacksVariant is set since a belt is never taken for a stronger variant that its marking does not name.
	lacksVariant bool
}

func (n *beltNames) strikeFrom(profile marking.Profile, written, rest marking.Tokens) naming {
	found := naming{beltNames: n, rest: slices.Clone(rest), namesRange: written.Spells(n.wholeRange)}
	found.lacksVariant = n.variant != "" && !found.rest.Strike(n.variant)
	found.rest.Strike(n.compound)
	for _, other := range n.others {
		if found.rest.Strike(other) {
			found.struck = append(found.struck, string(other))
		}
	}
	if found.left = found.rest.Leftovers(); found.namesRange { // a range may be sold under several names
		found.left.Makes = nil
	}
	if generation := profile.Generation; generation != "" && strings.Contains(n.belt.Range, "GT") && !strings.Contains(n.belt.Range, generation) {
		found.left.Unknown = append(found.left.Unknown, generation)
	}
	return found
}

// namings are those of a profile's belts that leave the fewest of a marking's words unread.
type namings struct {
	profile marking.Profile
	all     []naming
	best    naming // the first of them; with none, the marking as it is
}

func (c *Catalog) namings(profile marking.Profile, written, rest marking.Tokens) namings {
	for _, names := range c.names() { // a range on sprockets of its own is often written with a bare 8M, which is no HTD then
		if names.belt.pulleyProfile != "" && names.profile == profile.Name+"GT" && written.Spells(names.shortRange) {
			profile.Name = names.profile
		}
	}
	n := namings{profile: profile, best: naming{rest: rest, left: rest.Leftovers()}}
	for i, names := range c.names() {
		if names.profile == profile.Name {
			n.all = append(n.all, c.names()[i].strikeFrom(profile, written, rest))
		}
	}
	if n.all == nil {
		return n
	}
	fewest := slices.MinFunc(n.all, func(a, b naming) int { return a.left.Count() - b.left.Count() }).left.Count()
	n.prefer(func(each naming) bool { return each.left.Count() == fewest })
	n.prefer(func(each naming) bool { return each.namesRange })
	n.prefer(func(each naming) bool { return each.struck != nil })
	n.prefer(func(each naming) bool {
		return profile.IsMakersOwn() && strings.Contains(each.belt.orderPattern, " M /")
	})
	n.prefer(func(each naming) bool { return each.belt.Profile == profile.Spelling })
	return n
}

// prefer keeps those that have something, if any has.
func (n *namings) prefer(has func(naming) bool) {
	if slices.ContainsFunc(n.all, has) {
		n.all = slices.DeleteFunc(n.all, func(each naming) bool { return !has(each) })
		n.best = n.all[max(slices.IndexFunc(n.all, func(each naming) bool { return !each.lacksVariant }), 0)]
	}
}

// bySize keeps the belts that a size speaks for. A length is that of a closed belt, where the profile has any.
func (n *namings) bySize(size marking.Size) {
	isOpenEnd := func(each naming) bool { return each.belt.Construction == OpenEnd }
	if size.OpenEnd {
		n.prefer(isOpenEnd)
	}
	if size.Lengths == nil || size.OpenEnd {
		return
	}
	if slices.ContainsFunc(n.all, func(each naming) bool { return each.belt.Construction == Endless }) {
		n.prefer(func(each naming) bool { return !isOpenEnd(each) })
	}
	if slices.ContainsFunc(n.all, func(each naming) bool { return !each.belt.SharesPulleys(n.best.belt) }) { // their codes differ only in order
		isListed := func(each naming) bool {
			_, listed, _ := each.belt.Cords[0].At(size.Width)
			return listed
		}
		isOrdered := func(each naming) bool { return each.profileLeads == size.ProfileLeads }
		if !slices.ContainsFunc(n.all, isListed) || slices.ContainsFunc(n.all, func(each naming) bool { return isListed(each) && isOrdered(each) }) {
			n.prefer(isOrdered)
		}
	}
}

func (n namings) marking(size marking.Size) (m Marking) {
	n.all = slices.Clone(n.all)
	n.bySize(size)
	for _, each := range n.all {
		switch {
		case size.OpenEnd && each.belt.Construction != OpenEnd:
		case each.lacksVariant:
			m.Variants = append(m.Variants, each.belt)
		default:
			m.Belts = append(m.Belts, each.belt)
		}
	}
	best := n.best
	m.OtherMake = strings.Join(slices.Concat(best.left.Makes, best.left.Unknown), " ")
	m.Width, m.NamesMake = size.Width, m.Belts != nil && (best.struck != nil || best.namesRange || best.variant != "" || n.profile.IsMakersOwn())
	m.Length, m.OtherLength = likelyLengths(size.Lengths, m.Belts, m.NamesMake)
	m.Reading = Reading{
		Profile: n.profile.Name, Maker: m.OtherMake, Pitch: n.profile.Pitch, Width: m.Width, Length: cmp.Or(m.Length, size.Roll), OtherLength: m.OtherLength,
		OpenEnd: size.OpenEnd || m.NamesMake && !slices.ContainsFunc(m.Belts, func(b *Belt) bool { return b.Construction != OpenEnd }),
	}
	if m.Belts == nil {
		return m
	}
	if m.NamesMake {
		m.Reading.Maker = best.belt.Maker
	}
	if teeth, isWhole := best.belt.TeethIn(m.Length); isWhole {
		m.Reading.Length = thousandths(float64(teeth) * best.belt.Pitch)
	} else if size.OpenEnd { // a piece off the roll, which the drive cuts to whole teeth
		m.Length = 0
	}
	if m.Name = m.Belts[0].ID; len(m.Belts) > 1 || m.OtherMake != "" {
		m.Name = n.name(m.OtherMake, size.OpenEnd)
	}
	return m
}

func (n namings) name(otherMake string, isOpenEnd bool) string {
	words := slices.Concat(n.best.struck, []string{otherMake, cmp.Or(n.profile.Spelling, n.profile.Name), n.best.belt.Variant})
	if generation := n.profile.Generation; !strings.Contains(otherMake, generation) {
		words = append(words, generation)
	}
	if isOpenEnd {
		words = append(words, "open")
	}
	return strings.ToLower(strings.Join(strings.Fields(strings.Join(words, " ")), " "))
}

// likelyLengths takes, of two readings, the one that is made. Unless a make is named, the other stays
// while it lies among the lengths that are, as someone else may make it.
func likelyLengths(lengths []float64, belts []*Belt, namesMake bool) (length, other float64) {
	likely := slices.DeleteFunc(slices.Clone(lengths), func(mm float64) bool {
		return !slices.ContainsFunc(belts, func(b *Belt) bool {
			teeth, isWhole := b.TeethIn(mm)
			_, hasShorter := b.Lengths.AtMost(teeth)
			_, hasLonger := b.Lengths.AtLeast(teeth)
			return isWhole && (b.Lengths.Has(teeth) || !namesMake && hasShorter && hasLonger)
		})
	})
	if len(likely) == 1 {
		return likely[0], 0
	}
	lengths = append(lengths, 0, 0)
	return lengths[0], lengths[1]
}
