package walk

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// samples are what the previews show. Each is made when its row is first reached.
type samples struct {
	machine  *model.Result
	examples []text.Text
}

func (s *start) prepareSample() {
	switch {
	case s.Way == Find && s.samples.machine == nil:
		s.samples.machine = s.Doc.Result()
		belts := s.Doc.Catalog.Belts()
		if at := slices.IndexFunc(belts, func(b *catalog.Belt) bool { return b.Construction == model.Conveyor.Construction() }); at >= 0 {
			s.samples.machine = s.Doc.Rate(model.Suggest(s.Doc.Catalog, model.Design{Kind: model.Conveyor}.On(belts[at])))
		}
	case s.Way == open && s.samples.examples == nil:
		for _, example := range store.Examples(s.Doc.Catalog) {
			s.samples.examples = append(s.samples.examples, wording.OfDesign(example.Name))
		}
	}
}

// drawPreview shows a picture of the way under the cursor, over what it leads to.
func (s *start) drawPreview(area canvas.Area) {
	var words text.Text
	drive := s.Doc.Result()
	switch s.Way {
	case Design:
		words = text.New("See what the belt carries as you choose, and which of its maker's rules the drive breaks.")
	case Find:
		words, drive = text.New("Answer a few plain questions about your machine, and get the belt and pulleys that suit it."), s.samples.machine
	case Replace:
		words = text.New("Type what is printed on the belt, or measure it. You get the belts that fit, and how to tension them.")
	case open:
		words = text.New("Carry on from a design, a share code or a worked example.")
	case resume:
		words, drive = text.New("Your unsaved work of {time}.", document.TimeOf(*s.Doc.Offered())), s.draft
	}
	const mostHeight = 16
	lines := area.Paragraph(canvas.Normal, words)
	room := area.H - len(lines) - 3
	picture := area.Rows(1+max(room-mostHeight, 0)/2, min(room, mostHeight))
	area.Rows(area.H-len(lines)-1, len(lines)).WriteLines(lines)
	switch {
	case s.Way == Replace:
		drawMarkedBelt(picture)
	case s.Way == open:
		drawNames(picture, s.samples.examples)
	case drive != nil:
		sketch.Draw(picture, drive, sketch.Whole(drive))
	}
}

// drawMarkedBelt is a piece of belt from the side, under a marking.
func drawMarkedBelt(area canvas.Area) {
	top := max(area.H-4, 0) / 2
	area.Centered(top, canvas.Strong, canvas.Plain("16 T5/455"))
	dots := area.Rows(top+1, 3).Dots()
	back, tooth := dots.H/3, 3*dots.Across
	for x := range dots.W {
		depth := back
		if x/tooth%2 == 1 {
			depth += back
		}
		for y := range depth {
			dots.Set(float64(x), float64(back/2+y), canvas.Quiet)
		}
	}
}

// drawNames lists as many as fit whole.
func drawNames(area canvas.Area, names []text.Text) {
	var lines []canvas.Line
	for _, name := range names {
		if more := area.Wrap(canvas.Run{Text: canvas.Plain("- "), Style: canvas.Quiet}, canvas.Quiet, name); len(lines)+len(more) <= area.H {
			lines = append(lines, more...)
		}
	}
	area.WriteLines(lines)
}
