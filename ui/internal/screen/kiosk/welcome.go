// Package kiosk has the screens of a stand at a fair.
package kiosk

import (
	"cmp"
	"image"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// NextFrame tells the welcome to move its belt on.
type NextFrame struct{}

// footRows hold the question, the invitation, the languages and a line left free for notices.
const footRows = 4

// Welcome shows whose stand it is, and a running belt, until a key is pressed. The arrows choose a language.
type Welcome struct {
	env   screen.Env
	given model.Design
	frame int

	window   image.Point // that the rest is laid out for
	headRows int
	logo     canvas.Picture
	banner   canvas.Banner
	contacts []canvas.Line
	beltBox  image.Rectangle
}

// NewWelcome leads to a walk from the given inputs.
func NewWelcome(env screen.Env, given model.Design) *Welcome { return &Welcome{env: env, given: given} }

// Title implements screen.Screen.
func (w *Welcome) Title() text.Text { return text.New("Welcome") }

// Keys implements screen.Screen.
func (w *Welcome) Keys() []keys.Binding { return nil }

// FillsWindow implements screen.WholeWindow.
func (w *Welcome) FillsWindow() {}

// IsTyping implements screen.Typist, so that no key is a command.
func (w *Welcome) IsTyping() bool { return true }

func (w *Welcome) begin() { w.env.Post(screen.ToWalk{Given: w.given}) }

// FrameTime is the wait for the next frame. A terminal is sent each changed row whole, so over a
// line a larger belt runs more slowly.
func (w *Welcome) FrameTime(isRemote bool) time.Duration {
	const shortest, bytesPerSecond, bytesBesideCells = 100 * time.Millisecond, 17_000, 130 // a row's colours, and the further bytes of its blocks
	if !isRemote {
		return shortest
	}
	bytes := w.beltBox.Dy() * (w.beltBox.Max.X + bytesBesideCells)
	return max(shortest, time.Duration(bytes)*time.Second/bytesPerSecond)
}

// Update implements screen.Screen.
func (w *Welcome) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if by, turns := languageKeys[msg.Type]; turns {
			w.env.Post(screen.Speak{Language: w.env.Language().Following(by)})
		} else {
			w.begin()
		}
	case NextFrame:
		w.frame++
	case screen.Refresh:
		if window := image.Pt(msg.Area.W, msg.Area.H); window != w.window {
			w.window = window
			w.layOut(msg.Area)
		}
	}
	return nil
}

const logoGap = 3

func (w *Welcome) layOut(area canvas.Area) {
	const mostBeltRows, columnsPerRow = 22, 6
	company := cmp.Or(w.env.Stand, &stand.Stand{Name: "Pitchline"})
	head := area.Sub(0, 0, area.W-2, area.H/3)
	w.banner, w.logo = head.Banner(company.Name), canvas.Picture{}
	if company.Logo != nil {
		logo := head.Sub(0, 0, head.W/4, head.H).Fit(company.Logo.Image)
		if beside := head.Sub(0, 0, head.W-logo.W-logoGap, head.H).Banner(company.Name); logo.W > 0 && beside.Words == w.banner.Words {
			w.banner, w.logo = beside, logo
		}
	}
	w.headRows = max(w.banner.H, w.logo.H)

	// The name is spelt out as well, as the large letters may lack a part of it.
	items := []canvas.Line{canvas.Text(canvas.Strong, canvas.Plain(company.Name))}
	for _, contact := range company.Contacts() {
		items = append(items, canvas.Text(canvas.Normal, canvas.Plain(contact)))
	}
	w.contacts = head.Flow(items...)
	w.contacts = w.contacts[:min(len(w.contacts), area.H-footRows-w.contactsTop())]

	top := w.contactsTop() + len(w.contacts)
	room := area.H - footRows - top
	rows := min(room, mostBeltRows)
	columns := min(area.W-2, columnsPerRow*rows)
	w.beltBox = image.Rect(0, 0, columns, rows).Add(image.Pt((area.W-columns)/2, top+(room-rows)/2))
}

// headTop leaves a margin where the window is tall enough.
func (w *Welcome) headTop() int     { return w.window.Y / 20 }
func (w *Welcome) contactsTop() int { return w.headTop() + w.headRows + w.window.Y/30 }

// View implements screen.Screen.
func (w *Welcome) View(area canvas.Area) {
	area.OnClick(func(image.Point) { w.begin() })
	width := w.logo.W + w.banner.W
	if w.logo.W > 0 && w.banner.W > 0 {
		width += logoGap
	}
	head := area.Sub((area.W-width)/2, w.headTop(), width, w.headRows)
	head.Rows((head.H-w.logo.H)/2, w.logo.H).Paint(w.logo)
	head.Sub(width-w.banner.W, (head.H-w.banner.H)/2, w.banner.W, w.banner.H).Hang(canvas.Accent, w.banner)
	for i, line := range w.contacts {
		area.WriteLine((area.W-area.MeasureLine(line))/2, w.contactsTop()+i, line)
	}
	drawRunningBelt(area.Sub(w.beltBox.Min.X, w.beltBox.Min.Y, w.beltBox.Dx(), w.beltBox.Dy()).Dots(), w.frame)
	area.Centered(area.H-footRows, canvas.Strong, text.New("Which timing belt does your job need?"))
	area.Centered(area.H-footRows+1, canvas.Selected, text.Join("", canvas.Plain(" "), canvas.Spaced(text.New("Press any key to start"))))
	w.drawLanguages(area.Rows(area.H-footRows+2, 1))
}

var languageKeys = map[tea.KeyType]int{tea.KeyLeft: -1, tea.KeyRight: 1}

// drawLanguages names each in its own words. A click on one starts in it.
func (w *Welcome) drawLanguages(row canvas.Area) {
	const arrows, frame = canvas.Plain("←→ "), len(" [] ")
	width := row.Measure(arrows)
	for _, l := range language.All() {
		width += row.Measure(canvas.Plain(l.Title())) + frame
	}
	x := row.Write((row.W-width)/2, 0, canvas.Accent, arrows)
	for _, l := range language.All() {
		style, label := canvas.Normal, canvas.Plain("  "+l.Title()+"  ")
		if l == w.env.Language() {
			style, label = canvas.Accent, canvas.Plain(" ["+l.Title()+"] ")
		}
		row.Sub(x, 0, row.Measure(label), 1).OnClick(func(image.Point) {
			w.env.Post(screen.Speak{Language: l})
			w.begin()
		})
		x = row.Write(x, 0, style, label)
	}
}
