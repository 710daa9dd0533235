// Package fitter is the card for the person at the machine.
package fitter

import (
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/typed"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

type fitter struct {
	env            screen.Env
	export         func() screen.Screen
	measured       string
	isSettled      bool // the next digit starts a new measurement
	scroll, hidden int  // lines above the window, and all that do not fit it
}

// New shows the viewed drive's card. export makes the screen that writes it as a PDF, and is nil
// where nothing may be written.
func New(env screen.Env, export func() screen.Screen) screen.Screen {
	return &fitter{env: env, export: export}
}

func (f *fitter) Title() text.Text { return text.New("Fitter's card") }

func (f *fitter) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		body, _ := f.split(refresh.Area.Inner())
		f.hidden = max(len(layOut(body, f.env.Viewed()).lines)-body.H, 0)
		f.scroll = max(min(f.scroll, f.hidden), 0)
	}
	return nil
}

func (f *fitter) Keys() (bindings []keys.Binding) {
	if f.hidden > 0 {
		bindings = append(bindings, keys.BindPair(keys.UpDown, "scroll", func(by int) { f.scroll += by }),
			keys.BindPair(keys.Pages, "page", func(by int) { f.scroll += 5 * by }).Ranked(keys.HelpOnly))
	}
	bindings = append(bindings, keys.Bind(keys.Char('T'), "type a tension", f.askTension))
	if f.export != nil {
		bindings = append(bindings, keys.Bind(keys.Char('X'), "card as PDF", f.exportCard))
	}
	if !canPluck(f.env.Viewed()) {
		return bindings
	}
	return append(bindings,
		keys.BindEach(keys.Digits(".,"), "measured Hz", f.typeDigit),
		keys.Bind(keys.Enter, "measure again", func() { f.isSettled = true }),
		keys.Bind(keys.Delete, "correct the measurement", func() {
			f.measured, f.isSettled = f.measured[:max(len(f.measured)-1, 0)], false
		}).Ranked(keys.HelpOnly),
	)
}

func canPluck(r *model.Result) bool {
	_, high := r.TuningRange()
	return high.Known
}

func (f *fitter) typeDigit(digit string) {
	const longest = 7
	if f.isSettled {
		f.measured, f.isSettled = "", false
	}
	if len(f.measured) < longest {
		f.measured += digit
	}
}

// inHand runs an action on the card's drive, after taking that to the workbench if it is only being viewed.
func (f *fitter) inHand(action func()) {
	viewed := f.env.Viewed()
	if viewed.Design.Equal(f.env.Doc.Design()) {
		action()
		return
	}
	f.env.Then(f.env.Doc.Adopt(viewed.ByCenters()), func() {
		f.env.Post(screen.ToWorkbench{})
		f.env.Post(screen.Push{Screen: f, As: screen.Fitter})
		action()
	})
}

func (f *fitter) exportCard() {
	f.inHand(func() { f.env.Post(screen.Push{Screen: f.export()}) })
}

func (f *fitter) askTension() {
	f.inHand(func() {
		input := model.InputFor(model.KeyTension)
		f.env.Post(screen.Push{Screen: &dialog.Ask{
			Env: f.env, Name: text.New("Tension from the manual"), Verb: "set",
			Intro: text.New("Type the tension of one span in {unit}, or its frequency with Hz, as the machine's manual gives it: not a test force, and not the load on the shaft. Leave it empty to have it worked out again.",
				text.Unit(input.Quantity)),
			Questions: []dialog.Question{dialog.NewValueQuestion(input.Title(), "", 20)},
			Submit: func(answers []string) error {
				return f.setTension(input, typed.InEnglish(f.env.Language(), input.Key, answers[0]))
			},
		}})
	})
}

func (f *fitter) setTension(input *model.Input[model.Design], typed string) (err error) {
	if strings.HasSuffix(strings.ToLower(strings.TrimSpace(typed)), "hz") {
		if typed, err = f.tensionAt(typed); err != nil {
			return err
		}
	}
	design := f.env.Doc.Design()
	if field := form.InputField(input, &design, design.Units, f.editOnThisBelt); strings.TrimSpace(typed) == "" {
		err = field.Clear()
	} else {
		err = field.Set(typed)
	}
	if err == nil {
		f.scroll, f.isSettled = 0, f.measured != ""
		f.env.Back()
	}
	return err
}

// editOnThisBelt keeps a width that was left to Pitchline. Else a tension that is too high for the
// belt on the machine would pass, on a wider one.
func (f *fitter) editOnThisBelt(change func(*model.Design) error) error {
	doc, width := f.env.Doc, f.env.Doc.Result().Width.MM
	return doc.Edit(func(d *model.Design) error {
		err := change(d)
		if changed := doc.Rate(*d); changed != nil && changed.Width.MM != width {
			d.Width = model.Known(width)
		}
		return err
	})
}

func (f *fitter) View(area canvas.Area) {
	inner := area.Panel(f.Title(), canvas.More(f.scroll < f.hidden))
	body, reading := f.split(inner)
	layOut(body, f.env.Viewed()).draw(body, f.scroll)
	inner.Rows(body.H, len(reading)).WriteLines(reading)
}

// split keeps the foot of the card for the measurement, which never scrolls away.
func (f *fitter) split(inner canvas.Area) (body canvas.Area, reading []canvas.Line) {
	if r := f.env.Viewed(); canPluck(r) {
		style, judgement := judge(f.measured, r)
		reading = append([]canvas.Line{f.entry()}, wrap(inner, canvas.Run{}, style, judgement)...)
	}
	return inner.Rows(0, inner.H-len(reading)), reading
}

func (f *fitter) entry() canvas.Line {
	typed := canvas.Plain(f.measured)
	entry := canvas.Text(canvas.Normal, text.New("Measured")).Add(canvas.Normal, canvas.Plain("  "))
	if f.isSettled && f.measured != "" {
		return entry.Add(canvas.Normal, canvas.Spaced(text.New("{frequency} Hz; next:", typed))).Add(canvas.Selected, canvas.Plain("_"))
	}
	return entry.Add(canvas.Selected, typed+"_").Add(canvas.Normal, canvas.Plain(" Hz"))
}

func judge(measured string, r *model.Result) (canvas.Style, text.Text) {
	hz, err := model.ParseFrequency(measured)
	switch tuning, _ := r.Measured(hz); {
	case measured == "":
		return canvas.Quiet, text.New("Type what the meter shows; Enter starts the next reading.")
	case err != nil:
		return canvas.Bad, text.New("frequency: {cause}", text.Of(err))
	case tuning == model.InTune && r.Verdict() != model.Fail:
		return canvas.Good, wording.Judgement(r, hz)
	}
	return canvas.Bad, wording.Judgement(r, hz)
}

// tensionAt gives a manual's frequency as the text of the force that it means on the marked span.
func (f *fitter) tensionAt(frequency string) (string, error) {
	hz, err := model.ParseFrequency(frequency)
	if err != nil {
		return "", err
	}
	_, tension := f.env.Doc.Result().Measured(hz)
	if !tension.Known {
		return "", text.Error("tension: this drive has no frequency; give a force")
	}
	return fmt.Sprintf("%.1f N", tension.Value), nil
}
