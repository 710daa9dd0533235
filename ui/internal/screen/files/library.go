package files

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/library"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

func libraryRows(env screen.Env) []list.Row {
	if env.Doc.Library == nil {
		return nil
	}
	return []list.Row{{Text: text.New("Search the library by name, machine or belt"), Choose: func() { env.Post(screen.Push{Screen: newShelf(env)}) }}}
}

// shelf lists the library's designs that match what is typed.
type shelf struct {
	dialog.Menu
	env screen.Env

	isAsked    bool
	scan       *scanned // nil while the library is being read
	onlyBroken bool
	matches    library.Index
}

// scanned is the answer to one shelf's scan, which runs in the background as the folder may be on a slow network.
type scanned struct {
	asker       *shelf
	all, broken library.Index
	err         error
}

// mostListed keeps a key within its frame. Nobody scrolls further, and typing narrows all the rest.
const mostListed = 200

func narrowingHint() list.Row {
	return list.Row{Text: text.New("Type to narrow the list, which shows the first {count}.", text.Count(mostListed)), Style: canvas.Quiet}
}

func newShelf(env screen.Env) *shelf {
	s := &shelf{Menu: dialog.Menu{Name: text.New("Library"), Verb: "open", Filter: &list.Filter{}, Leave: env.Back, FillsScreen: true}, env: env}
	s.Rows = s.rows
	return s
}

// Header implements screen.Headed. The verdict of the design in hand would be taken for that of a listed one.
func (s *shelf) Header() (canvas.Line, *model.Result) { return nil, nil }

// Keys implements screen.Screen.
func (s *shelf) Keys() []keys.Binding {
	toggle := func() { s.onlyBroken, s.List.Cursor = !s.onlyBroken, 0 }
	switch {
	case s.onlyBroken:
		return append(s.Menu.Keys(), keys.Bind(keys.Tab, "all files", toggle))
	case s.scan != nil && len(s.scan.broken) > 0:
		return append(s.Menu.Keys(), keys.Bind(keys.Tab, "broken files", toggle))
	}
	return s.Menu.Keys()
}

// Update implements screen.Screen.
func (s *shelf) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case scanned:
		if msg.asker == s {
			s.scan = &msg
		}
	case screen.Refresh:
		above, _ := split(msg.Area)
		s.Menu.Update(screen.Refresh{Area: above})
	default:
		s.Menu.Update(msg)
	}
	if s.isAsked {
		return nil
	}
	s.isAsked = true
	plant := s.env.Doc.Library
	return func() tea.Msg {
		all, err := plant.Scan()
		return scanned{s, all, all.Broken(), err}
	}
}

func (s *shelf) rows(area canvas.Area) (rows []list.Row) {
	switch {
	case s.scan == nil:
		return []list.Row{{Text: text.New("Reading the library…"), Style: canvas.Quiet}}
	case s.scan.err != nil:
		return []list.Row{{Text: text.Of(s.scan.err), Style: canvas.Bad}}
	case len(s.scan.all) == 0:
		return []list.Row{{Text: text.New("The library holds no designs yet."), Style: canvas.Quiet}}
	}
	among := s.scan.all
	if s.onlyBroken {
		among = s.scan.broken
	}
	s.matches = among.Search(strings.Join(s.Filter.Words(), " "))
	for _, entry := range s.matches[:min(len(s.matches), mostListed)] {
		rows = append(rows, s.row(area, entry))
	}
	if len(s.matches) > mostListed {
		return append(rows, narrowingHint())
	}
	if len(rows) == 0 {
		return []list.Row{list.NoMatch()}
	}
	return rows
}

func (s *shelf) row(area canvas.Area, entry *library.Entry) list.Row {
	const cursor, widestBelt = 2, 36
	belt := canvas.Run{Text: entry.Belt, Style: canvas.Quiet}
	if entry.Problem != nil {
		belt = canvas.Run{Text: text.New("cannot be opened"), Style: canvas.Bad}
	}
	beltWidth := min(area.W*2/5, widestBelt)
	belt.Text = " " + area.Shortened(belt.Text, beltWidth-1)
	title := area.Say(canvas.Plain(entry.Title()))
	if name := area.Say(canvas.Plain(entry.Name)); !strings.HasSuffix(strings.ToLower(title), strings.ToLower(name)) {
		title += "  (" + name + ")"
	}
	width := area.W - cursor - beltWidth
	return list.Row{
		Text: area.Padded(area.Shortened(canvas.Plain(title), width), width), Suffix: belt,
		Choose: func() { s.env.Opened(s.env.Doc.Take(s.env.Doc.Library.Open(entry))) },
	}
}

// split gives the panels of the list and of the highlighted entry, which share a border. A low window has only the first.
func split(area canvas.Area) (above, below canvas.Area) {
	const details, lowest = 4, 14
	if area.H < lowest {
		return area, area.Rows(area.H, 0)
	}
	return area.Rows(0, area.H-details-1), area.Rows(area.H-details-2, details+2)
}

// View implements screen.Screen.
func (s *shelf) View(area canvas.Area) {
	above, below := split(area)
	s.Menu.View(above)
	if below.H == 0 {
		return
	}
	inner := below.Panel(s.tally(), nil)
	if s.List.Cursor < len(s.matches) {
		lines := details(inner, s.matches[s.List.Cursor])
		inner.WriteLines(lines[:min(len(lines), inner.H)])
	}
}

func (s *shelf) tally() text.Text {
	if s.scan == nil || s.scan.err != nil {
		return nil
	}
	found, all := text.Count(len(s.matches)), text.Count(len(s.scan.all))
	if broken := len(s.scan.broken); broken > 0 {
		return text.New("{found} of {all}; broken files: {broken}", text.Terms{"found": found, "all": all, "broken": text.Count(broken)})
	}
	return text.New("{found} of {all}", text.Terms{"found": found, "all": all})
}

func details(area canvas.Area, entry *library.Entry) []canvas.Line {
	lines := area.Paragraph(canvas.Strong, canvas.Plain(entry.Path))
	if entry.Problem != nil {
		return append(lines, area.Paragraph(canvas.Bad, text.Of(entry.Problem))...)
	}
	about := text.Join(", ", canvas.Plain(entry.Name), canvas.Plain(entry.Customer), text.Name(entry.Machine), entry.Belt)
	lines = append(lines, area.Paragraph(canvas.Normal, about)...)
	return append(lines, area.Paragraph(canvas.Quiet, canvas.Plain(strings.ReplaceAll(entry.Notes, "\n", "; ")))...)
}
