package batch

import (
	"fmt"
	"regexp"
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/wording"
)

// markingStatus is what became of a cell in a list of markings. Scripts read these words.
type markingStatus string

const (
	noBelt    markingStatus = ""
	matched   markingStatus = "matched"
	unmatched markingStatus = "unmatched" // it was read, and no belt of the catalog fits
	unread    markingStatus = "unread"    // it calls itself a belt, and has no marking
)

// markedCell is what a cell says of a belt.
type markedCell struct {
	model.Identification
	status  markingStatus
	problem error
}

// otherParts have names with a belt's profile, or with what looks like one: a chain is 5m long.
const otherParts = `pulley|sprocket|idler|clamp|chain|cable|tape|scheibe|ritzel|zahnwelle|(spann|umlenk)rolle|platte|kette|kabel|klebeband|` +
	`pulegg|piastr|pignon|catena|cavo`

var (
	beltWord      = regexp.MustCompile(`(?i)belt|riemen|cinghi`)
	otherPartWord = regexp.MustCompile(`(?i)` + otherParts)
	// These hold such a word and name no other part: Poly Chain is a belt.
	falseFriend = regexp.MustCompile(`(?i)poly[ -]?chain|etikette`)
	// These say "belt" and are no timing belt.
	otherBeltWord = regexp.MustCompile(`(?i)(belt|riemen)[ -]?(rad|` + otherParts + `)|(\bv|vee|flat|round|wedge)[ -]?belt|` +
		`(keil|flach|rund|rippen)riemen|cinghi. (trapezoidal|piatt|tond)`)
	// What a part is for may name another part, or hold a number that is no size.
	purpose = regexp.MustCompile(`(?i)\s(for|für|per)\s.*`)
)

func callsItselfABelt(part string) bool {
	return beltWord.MatchString(otherBeltWord.ReplaceAllString(part, ""))
}

func namesOtherPart(part string) bool {
	return otherPartWord.MatchString(falseFriend.ReplaceAllString(part, "")) || otherBeltWord.MatchString(part)
}

func readMarkedCell(cat *catalog.Catalog, cell, maker string) *markedCell {
	const fewestTeeth = 15 // of any belt
	c, part := &markedCell{}, purpose.ReplaceAllString(cell, "")
	isBelt := callsItselfABelt(part)
	if part == "" || !isBelt && namesOtherPart(part) {
		return c
	}
	identify := func(marking string) (model.Identification, error) {
		return model.Identify(cat, model.Clues{Design: model.Design{Belt: marking}, Maker: maker})
	}
	if c.Identification, c.problem = identify(part); part != cell && (c.Reading.Width == 0 || c.Reading.Length == 0) {
		c.Identification, c.problem = identify(cell)
	}
	// A lone L or H is also a litre or a motor's frame, so it needs a whole belt to count.
	isPlain := isBelt || slices.ContainsFunc(c.Matches, model.Match.HasSize) ||
		len(c.Reading.Profile) > 1 && (c.Reading.OpenEnd || c.Reading.Length >= fewestTeeth*max(c.Reading.Pitch, 1))
	switch {
	case !isPlain:
		c.status = noBelt
	case len(c.Matches) > 0:
		c.status = matched
	case c.Reading.Profile != "":
		c.status = unmatched
	default:
		c.status = unread
	}
	return c
}

func (c *markedCell) isRead() bool { return c.status == matched || c.status == unmatched }

// beltSize is what like belts of any make have in common.
type beltSize struct {
	profile                    string
	width, length, otherLength float64
	isOpenEnd                  bool
}

// size reports false for a marking that leaves the width or the length open.
func (c *markedCell) size() (beltSize, bool) {
	r := c.Reading
	return beltSize{r.Profile, r.Width, r.Length, r.OtherLength, r.OpenEnd}, c.isRead() && r.Width > 0 && (r.Length > 0 || r.OpenEnd)
}

// version tells apart the makes and cords of one size.
func (c *markedCell) version() string {
	maker, belts := c.Reading.Maker, ""
	for _, m := range c.Matches {
		if m.IsNamed {
			belts += fmt.Sprint(" ", m.Belt.ID, m.Design.Cord)
		}
		if m.IsNamed && m.Belt.Maker == maker { // the belts say it
			maker = ""
		}
	}
	return maker + belts
}

// withRemarks keeps a belt's cautions beside it, as a cell has no room for footnotes.
func withRemarks(belt text.Text, remarks []text.Text) text.Text {
	if len(remarks) == 0 {
		return belt
	}
	return text.New("{belt} ({remarks})", text.Terms{"belt": belt, "remarks": text.Join("; ", remarks...)})
}

func (c *markedCell) matchesText() text.Text {
	var belts []text.Text
	for _, fold := range c.Folded() {
		belts = append(belts, withRemarks(wording.MatchOrder(fold.Match), fold.Cautions()))
	}
	return text.Join(" | ", belts...)
}

func (c *markedCell) replacementsText(cat *catalog.Catalog, maker string) (text.Text, error) {
	if c.Present == nil {
		return nil, nil
	}
	replacements, _, err := model.Replacements(cat, *c.Present, maker)
	var belts []text.Text
	for _, r := range replacements {
		belts = append(belts, withRemarks(text.Join(": ", wording.CapacityShare(r), wording.MatchOrder(r.Match)), r.Remarks))
	}
	return text.Join(" | ", belts...), err
}

func (c *markedCell) message() text.Text {
	if c.problem != nil {
		return text.Of(c.problem)
	}
	remarks := []text.Text{c.Why, c.Unused}
	if c.IsMakeAssumed {
		remarks = append(remarks, wording.MakeAssumed)
	}
	if len(c.Nearest) > 0 {
		var belts []text.Text
		for _, m := range c.Nearest {
			belts = append(belts, wording.MatchOrder(m))
		}
		remarks = append(remarks, text.Join(": ", wording.NearestLengths, text.Join(" | ", belts...)))
	}
	return text.Join(" ", slices.DeleteFunc(remarks, func(t text.Text) bool { return t == nil })...)
}
