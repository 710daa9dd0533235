package identify

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Size is a belt in one width and length. Either is missing where the clues give none.
type Size struct {
	Belt        *catalog.Belt
	Width       number.Number
	Teeth       int
	Z1          int     // as given, or as its diameter means on this belt
	IsNamed     bool    // the marking means this belt; others have only its profile
	IsOnRequest bool    // its sheet does not list this width
	offBy       float64 // from the length that the clues give
}

// Test is one that a belt must pass to match, in the order in which they are made.
type Test int

// The tests.
const (
	OfProfile Test = iota
	OfPitch
	OfDiameter
	OfAgreement
	OfWidth
	OfLength
	OfMaker // is the caller's
)

// WhyNone says that no belt passed the test.
func (t Test) WhyNone() text.Phrase {
	return [...]text.Phrase{
		OfProfile:   "No belt in the catalog is made with this cord, or for this kind of drive.",
		OfPitch:     "No belt fits this pitch.",
		OfDiameter:  "No pulley fits this diameter. Measure over the teeth, not the flanges, and count them again.",
		OfAgreement: "The marking, teeth, length, pitch and centres that are given do not agree on any belt. Check them, or leave one out.",
		OfWidth:     "No belt that fits otherwise is made in this width.",
		OfLength:    "No belt that fits otherwise is made in this length.",
		OfMaker:     "This maker has no belt that fits.",
	}[t]
}

// Found is what the clues leave of some belts.
type Found struct {
	Matches  []Size // the likeliest first
	Nearest  []Size // made either side of the length sought, where that is not; the likeliest first
	Unlisted []Size // named by the marking, in a length that their sheets lack
	Furthest Test   // that any belt reached
}

// Among holds each belt against the clues, within a tape measure's error.
func Among(belts []*catalog.Belt, c *Clues) Found {
	var f Found
	for _, belt := range belts {
		f.Furthest = max(f.add(belt, c), f.Furthest)
		if other := *c; c.Marking.OtherLength > 0 {
			other.Marking.Length = c.Marking.OtherLength
			f.Furthest = max(f.add(belt, &other), f.Furthest)
		}
	}
	isLoop := func(s Size) bool { return !isOpenEnd(s.Belt) }
	maybeLoop := c.Usual != catalog.OpenEnd || c.Marking.Length > 0 || c.BeltTeeth > 0
	if !maybeLoop && slices.ContainsFunc(f.Matches, func(s Size) bool { return !isLoop(s) }) { // an axis's belt is cut from the roll
		f.Matches = slices.DeleteFunc(f.Matches, isLoop)
	}
	if c.Marking.Width == 0 {
		f.Matches = withoutNeedlessWidths(f.Matches)
	}
	slices.SortStableFunc(f.Matches, c.Likelier)
	slices.SortStableFunc(f.Nearest, c.Likelier)
	return f
}

// add keeps a belt's sizes, and gives the test at which it dropped out.
func (f *Found) add(belt *catalog.Belt, c *Clues) Test {
	cord := belt.Cord(c.Cord)
	if cord == nil || !c.fitsProfile(belt) {
		return OfProfile
	}
	if !c.fitsPitch(belt) {
		return OfPitch
	}
	z1, fits := c.driverOf(belt)
	if !fits {
		return OfDiameter
	}
	teeth := c.teethOf(belt, z1)
	if teeth.isEmpty() || teeth.least*belt.Pitch > 2*arrange.MostApart {
		return OfAgreement
	}
	widths, listed := c.widthsOf(belt, cord)
	if widths == nil {
		return OfWidth
	}
	before := len(f.Matches)
	for _, width := range widths {
		f.addLengths(Size{Belt: belt, Width: width, Z1: z1, IsNamed: slices.Contains(c.Marking.Belts, belt), IsOnRequest: !listed}, teeth, c)
	}
	if len(f.Matches) == before {
		return OfLength
	}
	return OfMaker
}

func (f *Found) addLengths(size Size, teeth teethRange, c *Clues) {
	if !teeth.known {
		f.Matches = append(f.Matches, size)
		return
	}
	with := func(count int) Size {
		sized := size
		sized.Teeth, sized.offBy = count, math.Abs(float64(count)-teeth.middle())*size.Belt.Pitch
		return sized
	}
	before := len(f.Matches)
	for count := max(number.CeilCount(teeth.least), 1); count <= number.FloorCount(teeth.most); count++ {
		if with(count).IsMade(c.Cord) {
			f.Matches = append(f.Matches, with(count))
		} else if size.IsNamed && c.Marking.Length > 0 {
			f.Unlisted = append(f.Unlisted, with(count))
		}
	}
	if len(f.Matches) == before {
		for _, count := range size.lengthsAround(c.Cord, teeth.middle()) {
			f.Nearest = append(f.Nearest, with(count))
		}
	}
}

// IsMade reports whether the size can be ordered with a cord that the belt comes in.
func (s Size) IsMade(cord catalog.Cord) bool {
	lengths := &s.Belt.Lengths
	return lengths.Has(s.Teeth) && (!s.Width.Known || lengths.LimitAt(s.Belt.Cord(cord), s.Width.Value).Allows(s.Teeth))
}

// lengthsAround gives the next shorter and the next longer belt that is made, in teeth.
func (s Size) lengthsAround(cord catalog.Cord, teeth float64) (counts []int) {
	add := func(count int, exists bool) {
		s.Teeth = count
		if exists && s.IsMade(cord) {
			counts = append(counts, count)
		}
	}
	add(s.Belt.Lengths.AtMost(number.CeilCount(teeth) - 1))
	add(s.Belt.Lengths.AtLeast(number.FloorCount(teeth) + 1))
	return counts
}

// withoutNeedlessWidths keeps a measured width that no sheet lists only for a profile with no listed one near it.
func withoutNeedlessWidths(sizes []Size) []Size {
	var listed []*catalog.Belt
	for _, s := range sizes {
		if !s.IsOnRequest && !slices.Contains(listed, s.Belt) {
			listed = append(listed, s.Belt)
		}
	}
	return slices.DeleteFunc(sizes, func(s Size) bool { return s.IsOnRequest && slices.ContainsFunc(listed, s.Belt.SharesPulleys) })
}

// Likelier puts first what the marking names, then plain endless belts from stock, then the nearest in length.
func (c *Clues) Likelier(a, b Size) int {
	doubt := func(s Size) int {
		return number.Weighed(!s.IsNamed, s.IsOnRequest, s.Belt.Construction != c.Usual,
			s.Belt.DoubleSided, s.Teeth > 0 && !s.Belt.Lengths.IsStock(s.Teeth))
	}
	return cmp.Or(doubt(a)-doubt(b), cmp.Compare(number.Hundredths(a.offBy), number.Hundredths(b.offBy)))
}

// InHand lists what the old belt may be. Its marking is believed even where the sheet lacks that
// length, or the replacements would be held against another make.
func (f *Found) InHand(c *Clues) []Size {
	if c.Marking.Belts == nil {
		return f.Matches
	}
	if named := slices.DeleteFunc(slices.Clone(f.Matches), func(s Size) bool { return !s.IsNamed }); len(named) > 0 {
		return named
	}
	return f.Unlisted
}

// sameWidth lets 3/8 inch be 9.398 mm on one sheet and 9.525 mm on another.
const sameWidth = 0.15

// AreOneSize reports whether some sizes all have one profile, width and length.
func AreOneSize(sizes []Size) bool {
	return len(sizes) > 0 && !slices.ContainsFunc(sizes, func(s Size) bool {
		return !s.Width.Known || s.Teeth == 0 || !s.Belt.SharesPulleys(sizes[0].Belt) || math.Abs(s.Width.Value-sizes[0].Width.Value) > sameWidth || s.Teeth != sizes[0].Teeth
	})
}

// mostLengthShift is the share by which a belt may differ in length and still be near [ours].
const mostLengthShift = 0.1

// WorthNaming keeps the first few of the nearest sizes, and drops those that are far off unless all are.
func WorthNaming(nearest []Size) []Size {
	const most = 12
	isFar := func(s Size) bool { return s.offBy > mostLengthShift*(float64(s.Teeth)*s.Belt.Pitch) }
	if near := slices.DeleteFunc(slices.Clone(nearest), isFar); len(near) > 0 {
		nearest = near
	}
	return nearest[:min(len(nearest), most)]
}

// StandIns gives another belt in a present size, or else in the nearest sizes. None is wider, as the pulleys may not be.
func StandIns(present Size, belt *catalog.Belt, cord catalog.Cord) (sizes []Size) {
	if belt.ID == present.Belt.ID || !belt.SharesPulleys(present.Belt) || present.Belt.DoubleSided && !belt.DoubleSided ||
		isOpenEnd(present.Belt) && !isOpenEnd(belt) {
		return nil
	}
	widths := belt.Cord(cord).Widths
	width, listed, inRange := belt.Cord(cord).At(min(present.Width.Value, widths[len(widths)-1].MM))
	if !inRange {
		return nil
	}
	size := Size{Belt: belt, Width: number.Known(width.MM), Teeth: present.Teeth, Z1: present.Z1, IsOnRequest: !listed}
	if size.IsMade(cord) {
		return []Size{size}
	}
	for _, teeth := range size.lengthsAround(cord, float64(present.Teeth)) {
		if !number.Exceeds(math.Abs(float64(teeth)/float64(present.Teeth)-1), mostLengthShift) {
			size.Teeth = teeth
			sizes = append(sizes, size)
		}
	}
	return sizes
}
