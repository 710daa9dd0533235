package catalog

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pitchline/assets/language"
	"pitchline/catalog/internal/tokens"
)

// Marking is what a belt's id, name, profile, order code or imprint says.
type Marking struct {
	Belts         []*Belt // that it may mean, all of one profile
	Name          string  // means the same belts, and says nothing of a size
	Width, Length float64 // zero where it gives none
	Cord          Cord
	NamesCord     bool
	NamesMake     bool    // it has a maker, a range or a version, and not just a profile and sizes
	Variants      []*Belt // on the same pulleys, that it would mean with a word more, such as HP

	inchCodes bool // its bare whole numbers are tenths and hundredths of an inch
}

const longestMarking = 200

// Read understands a belt as people write it: "isync-t5", "iSync AT10", "AT 10", "16 T5/455" or
// "240XL037". A word that it does not know is an error, as it may name another version of the belt.
func (c *Catalog) Read(text string) (Marking, error) {
	id := strings.ToLower(strings.TrimSpace(text))
	if c.Has(id) || c.unusable[id] != nil || len(text) > longestMarking {
		belt, err := c.Belt(id)
		if err != nil {
			return Marking{}, err
		}
		return Marking{Belts: []*Belt{belt}, Name: belt.ID, NamesMake: true}, nil
	}
	var m Marking
	written := inEnglish(tokens.Of(text))
	m.Cord, m.NamesCord = strikeCord(written)
	var first naming
	for _, names := range c.names() {
		switch found, matches := names.match(written); {
		case matches && found.lacksVariant:
			m.Variants = append(m.Variants, names.belt)
		case matches:
			if m.Belts == nil {
				first = found
			}
			m.Belts = append(m.Belts, names.belt)
		}
	}
	if m.Belts == nil {
		return Marking{}, c.whyUnknown(text, written)
	}
	m.Name, m.NamesMake = strings.ToLower(first.name), first.namesMake
	if len(m.Belts) == 1 {
		m.Name = m.Belts[0].ID
	}
	if err := m.readSizes(text, first); err != nil {
		return Marking{}, err
	}
	return m, nil
}

// englishFor has the words of an order as it is shown in German and Italian.
var englishFor = map[tokens.Token]tokens.Token{
	"BREIT": "WIDE", "DI": "", "LARGHEZZA": "WIDE", "ZÄHNE": "TEETH", "ZAEHNE": "TEETH", "DENTI": "TEETH",
	"MISCHUNG": "COMPOUND", "MESCOLA": "COMPOUND", "ZUGTRÄGER": "CORD", "ZUGTRAEGER": "CORD", "TREFOLI": "CORD",
	"STAHL": "STEEL", "ACCIAIO": "STEEL", "EDELSTAHL": "STAINLESS", "INOX": "STAINLESS", "ARAMIDE": "ARAMID",
}

func inEnglish(written tokens.List) tokens.List {
	for i, token := range written {
		if english, known := englishFor[token]; known {
			written[i] = english
		}
	}
	return written
}

func strikeCord(written tokens.List) (Cord, bool) {
	for cord, name := range cordNames {
		for _, form := range [...]string{name + " cord", "cord " + name, name} {
			if written.Strike(tokens.PhraseOf(form)) {
				return Cord(cord), true
			}
		}
	}
	return Steel, false
}

// beltNames are the phrases that may stand for one belt.
type beltNames struct {
	belt     *Belt
	profiles []tokens.Phrase // one of these must be there
	short    tokens.Phrase   // the order code's own word for the profile, if it has one
	others   []tokens.Phrase // any of these may be there, the longest first
}

var (
	placeholder  = regexp.MustCompile(`\{\w+\}`)
	roundProfile = regexp.MustCompile(`^(STD|HTD)?(\d+)M(.*)$`)
)

func namesOf(belts []*Belt) (all []beltNames) {
	for _, b := range belts {
		names := beltNames{belt: b, profiles: []tokens.Phrase{tokens.PhraseOf(b.Profile)}}
		others := slices.Concat([]string{b.Range, b.Maker, b.Maker}, strings.Fields(b.Range), placeholder.Split(b.orderPattern, -1))
		if !strings.Contains(b.orderPattern, "{profile}") {
			words := tokens.Of(placeholder.ReplaceAllString(b.orderPattern, " "))
			words.Strike(tokens.PhraseOf(b.Range))
			words.Strike(tokens.PhraseOf(b.Variant))
			for _, word := range words {
				names.short += tokens.Phrase(word)
			}
		}
		if b.Limits.Compound != "" {
			others = append(others, "compound "+b.Limits.Compound)
		}
		// The trade writes STD 8M as S8M too, and 8M as HTD 8M. The two do not share pulleys.
		switch parts := roundProfile.FindStringSubmatch(string(names.profiles[0])); {
		case parts != nil && parts[1] == "STD":
			names.profiles = append(names.profiles, tokens.Phrase("S"+parts[2]+"M"+parts[3]), tokens.Phrase("STD"+parts[2]+parts[3]))
			others = append(others, "STD")
		case parts != nil:
			names.profiles, others = append(names.profiles, tokens.Phrase(parts[2]+"M"+parts[3])), append(others, "HTD")
		}
		for _, other := range others {
			names.others = append(names.others, tokens.PhraseOf(other))
		}
		slices.SortStableFunc(names.others, func(a, b tokens.Phrase) int { return len(b) - len(a) })
		all = append(all, names)
	}
	return all
}

// naming is a marking with one belt's names struck out.
type naming struct {
	name         string
	sizes        []size
	profileAt    int
	isShort      bool // the profile goes by the order code's word
	namesMake    bool
	lacksVariant bool // a belt is never taken for a stronger variant that its marking does not name
}

// profileIn gives the phrase by which a marking names the belt's profile, or none.
func (n *beltNames) profileIn(written tokens.List) tokens.Phrase {
	for _, profile := range n.profiles {
		if _, _, has := written.Find(profile); has {
			return profile
		}
	}
	// The M of "6 M / 182" is not that of "8M", so it needs the range or a listed width before it.
	at, _, has := written.Find(n.short)
	if !has {
		return ""
	}
	_, _, namesRange := written.Find(tokens.PhraseOf(n.belt.Range))
	if namesRange || at > 0 && slices.ContainsFunc(n.belt.Cords[0].Widths, func(w Width) bool { return w.MM == written[at-1].Value() }) {
		return n.short
	}
	return ""
}

func (n *beltNames) match(written tokens.List) (found naming, matches bool) {
	profile := n.profileIn(written)
	if profile == "" {
		return found, false
	}
	rest := slices.Clone(written)
	found.profileAt, _, _ = rest.Find(profile)
	found.isShort = !slices.Contains(n.profiles, profile)
	rest.Strike(profile)
	found.lacksVariant = n.belt.Variant != "" && !rest.Strike(tokens.PhraseOf(n.belt.Variant))
	found.namesMake = found.isShort || n.belt.Variant != ""
	for _, other := range n.others {
		if rest.Strike(other) && other != tokens.PhraseOf("compound "+n.belt.Limits.Compound) {
			found.name += string(other) + " "
			found.namesMake = found.namesMake || other != "HTD" && other != "STD"
		}
	}
	found.name += strings.TrimSpace(n.belt.Profile + " " + n.belt.Variant)
	found.sizes = takeSizes(rest)
	return found, !rest.HasWords()
}

// These know the pitch of profiles that the catalog may lack. The pattern is for tokens joined by spaces.
var (
	metricProfile = regexp.MustCompile(`\b(?:(D?A?T[A-Z]?|GT|RPP|STD) ([\d.]+)\b|(S )?([\d.]+) (M|GT|MGT)\b)`)
	inchPitches   = map[tokens.Token]float64{"MXL": 2.032, "XL": 5.08, "L": 9.525, "H": 12.7, "XH": 22.225, "XXH": 31.75}
)

func profileIn(written tokens.List) (profile string, pitch float64) {
	var words []string
	for _, token := range written {
		if inchPitches[token] > 0 {
			profile, pitch = string(token), inchPitches[token]
		}
		words = append(words, string(token))
	}
	if parts := metricProfile.FindStringSubmatch(strings.Join(words, " ")); parts != nil {
		return strings.ReplaceAll(parts[0], " ", ""), tokens.Token(parts[2] + parts[4]).Value()
	}
	return profile, pitch
}

func (c *Catalog) whyUnknown(text string, written tokens.List) error {
	_, notAnID := c.Belt(text)
	profile, pitch := profileIn(written)
	if isNear := c.nearestIDs(strings.ToLower(text)) != nil; isNear && strings.Contains(text, "-") || profile == "" {
		return notAnID
	}
	var ids []string
	for _, names := range c.names() {
		if slices.Contains(names.profiles, tokens.Phrase(profile)) {
			ids = append(ids, names.belt.ID)
		}
	}
	if ids == nil {
		return language.Error("no belt {typed}: the catalog has no belt of profile {profile} (pitch {pitch} mm); --catalog adds your own sheets").With(language.Terms{
			"typed": quoted(text), "profile": fmt.Sprintf("%.20s", profile), "pitch": trimmed(pitch),
		})
	}
	return language.Error("no belt {typed}: that is a make or a version of {profile} that the catalog lacks; it has {belts}, and --catalog adds your own sheets").With(language.Terms{
		"typed": quoted(text), "profile": profile, "belts": strings.Join(ids, ", "),
	})
}
