package walk

import (
	"image"
	"slices"
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// Way is a row of the first screen.
type Way int

// The ways in.
const (
	Design Way = iota
	Find
	Replace
	open
	resume
)

// Opening says how the first screen meets its user.
type Opening struct {
	Way   Way    // where the cursor starts
	Host  string // the stand's name, or ""
	Speak func(*language.Language)
}

// start is the first screen. It asks one question.
type start struct {
	screen.Env
	Opening
	begin func() // the walk

	list    list.Model
	draft   *model.Result
	samples samples
}

// offer is how a way reads, and where it leads.
type offer struct {
	name, detail text.Text
	choose       func()
}

func (s *start) offers() []offer {
	offers := []offer{
		Design:  {text.New("Design a drive"), text.New("maker, profile, width, pulleys"), s.begin},
		Find:    {text.New("Find a belt for my machine"), text.New("pump, door, lift, gantry, conveyor"), s.Opener(screen.Find)},
		Replace: {text.New("Replace a broken belt"), text.New("from its marking or its size"), s.Opener(screen.Identify)},
		open:    {text.New("Open a design or an example"), nil, s.Opener(screen.Designs)},
	}
	if draft := s.Doc.Offered(); draft != nil {
		var detail text.Text = text.New("draft")
		if s.draft != nil {
			detail = text.Join(", ", detail, wording.Verdict(s.draft))
		}
		offers = append(offers, offer{text.New("Continue: {design}", s.Doc.TitleOf(draft.Design)), detail, func() { s.Opened(s.Doc.Resume(*draft)) }})
	}
	return offers
}

func (s *start) title() text.Text {
	if s.Host != "" {
		return canvas.Plain(s.Host)
	}
	return text.New("Timing-belt drives")
}

func (s *start) keys() []keys.Binding {
	digits := strings.Split("12345"[:len(s.offers())], "")
	numbers := keys.Named(canvas.Plain("1-"+digits[len(digits)-1]), digits...)
	return append(s.list.Keys("start"), keys.BindEach(numbers, "start", func(pressed string) {
		s.Way = Way(slices.Index(digits, pressed))
		s.offers()[s.Way].choose()
	}))
}

// places are those of the first screen. One for which there is no room has no size.
type places struct{ question, preview, makers, languages canvas.Area }

func (s *start) place(area canvas.Area) (at places) {
	const mostWidth, mostHeight, questionWidth = 124, 30, 44
	width, height := min(area.W, mostWidth), min(area.H, mostHeight)
	area = area.Sub((area.W-width)/2, (area.H-height)/2, width, height)
	foot, languagesWidth := area.Sub(2, area.H-1, area.W-4, 1), area.MeasureLine(slices.Concat(s.languages()...))
	at.languages, at.makers = foot.Sub(foot.W-languagesWidth, 0, languagesWidth, 1), foot.Sub(0, 0, foot.W-languagesWidth-2, 1)
	at.question = area.Rows(0, area.H-1)
	if area.Measure(s.makers()) > at.makers.W {
		at.languages, at.makers, at.question = foot, area.Sub(2, area.H-2, foot.W, 1), area.Rows(0, area.H-2)
	}
	if both := at.question; both.W >= 76 && both.H >= 12 {
		at.question, at.preview = both.Sub(0, 0, questionWidth, both.H), both.Sub(questionWidth, 0, both.W-questionWidth, both.H)
	}
	return at
}

// lay gives up the gaps between the ways, and then their details, until they fit.
func (s *start) lay(area canvas.Area) {
	if draft := s.Doc.Offered(); draft != nil && s.draft == nil {
		s.draft = s.Doc.Rate(draft.Design)
	}
	inner, offers := s.place(area).question.Inner(), s.offers()
	s.Way = min(s.Way, Way(len(offers)-1))
	var rows []list.Row
	for _, form := range [][2]int{{0, 3}, {1, 3}, {1, 2}} {
		rows = nil
		for i, o := range offers {
			name := list.Row{Prefix: canvas.Run{Text: text.Join("", text.Count(i+1), canvas.Plain("  ")), Style: canvas.Accent}, Text: o.name, Style: canvas.Strong,
				Choose: o.choose, Preview: func() { s.Way = Way(i) }}
			detail := list.Row{Prefix: canvas.Run{Text: canvas.Plain("     ")}, Text: o.detail, Style: canvas.Quiet}
			rows = append(rows, []list.Row{{}, name, detail}[form[0]:form[1]]...)
		}
		s.list.Cursor = int(s.Way)*(form[1]-form[0]) + 1 - form[0]
		if list.Height(inner, rows) <= inner.H {
			break
		}
	}
	s.list.Lay(inner, rows)
	s.prepareSample()
}

func (s *start) view(area canvas.Area) {
	at := s.place(area)
	s.list.View(at.question.Panel(text.New("What do you want to do?"), canvas.More(s.list.HasMore())))
	if at.preview.W > 0 {
		s.drawPreview(at.preview.Frame())
	}
	if makers := s.makers(); area.Measure(makers) <= at.makers.W {
		at.makers.Write(0, 0, canvas.Quiet, makers)
	}
	x := 0
	for i, label := range s.languages() {
		if i > 0 {
			at.languages.Sub(x, 0, area.MeasureLine(label), 1).OnClick(func(image.Point) { s.Speak(language.All()[i-1]) })
		}
		x = at.languages.WriteLine(x, 0, label)
	}
}

// languages are the key that changes the language, and then each in its own words.
func (s *start) languages() []canvas.Line {
	labels := []canvas.Line{canvas.Text(canvas.Accent, canvas.Plain("L "))}
	for _, l := range language.All() {
		label := canvas.Text(canvas.Quiet, canvas.Plain(" "+l.Title()+" "))
		if l == s.Language() {
			label = canvas.Text(canvas.Strong, canvas.Plain("["+l.Title()+"]"))
		}
		labels = append(labels, label)
	}
	return labels
}

func (s *start) makers() text.Text {
	return text.New("Belts by {makers}", canvas.Plain(strings.Join(s.Doc.Catalog.Makers(), ", ")))
}
