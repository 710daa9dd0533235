package identify

import (
	"cmp"
	"errors"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

// machine says whose belt is being replaced.
type machine int

const (
	sameMachine  machine = iota // that of the design in hand, which keeps its file
	otherMachine                // which must not be saved over that file
)

// noOtherLetters keeps the common commands away: they would act on the design in hand, not on the belt on show.
var noOtherLetters = keys.Bind(keys.Letters, "", func() {}).Unlisted()

// takingKeys stand beside Enter, which leads to the card too.
func takingKeys(toCard, toWorkbench func()) []keys.Binding {
	return []keys.Binding{
		keys.Bind(keys.Char('e'), "engineer's view", toWorkbench), keys.Bind(keys.Char('m'), "fitter's card", toCard).Ranked(keys.HelpOnly),
	}
}

// taker makes a match the design in hand, with nothing added to it.
type taker struct {
	screen.Env
	machine machine
}

func (t taker) toWorkbench(m model.Match) {
	t.take(m, screen.ToWorkbench{}, screen.Notice{Text: text.New("Press m for the fitter's card.")})
}

// toCard leaves the list of belts open, so that Esc goes back to it.
func (t taker) toCard(m model.Match) {
	t.take(m, screen.OverWorkbench{}, screen.Open{Tool: screen.Fitter})
}

func (t taker) take(m model.Match, then ...screen.Request) {
	adopt := func(d model.Design) error {
		if err := t.adopt(d); err != nil {
			return err
		}
		for _, request := range then {
			t.Post(request)
		}
		return nil
	}
	if d := m.Design; m.Result == nil && d.Wheels == nil && (d.Z1 == 0 || d.Z2 == 0) {
		t.Post(screen.Push{Screen: askForPulleys(t.Env, m, adopt)})
		return
	}
	t.Report(adopt(m.Design))
}

func (t taker) adopt(d model.Design) error {
	if t.machine == sameMachine {
		return t.Doc.Adopt(d)
	}
	if _, err := model.Evaluate(t.Doc.Catalog, d); err != nil { // Load would make up what it lacks
		return err
	}
	_, err := t.Doc.Load(d, store.File{})
	return err
}

// pulleyDialog has no verdict in its header, which would be that of another drive.
type pulleyDialog struct{ *dialog.Ask }

func (pulleyDialog) Header() (canvas.Line, *model.Result) { return nil, nil }

func askForPulleys(env screen.Env, m model.Match, adopt func(model.Design) error) screen.Screen {
	pulleys := []*model.Input[model.Design]{model.InputFor(model.KeyZ1), model.InputFor(model.KeyZ2)}
	ask := &dialog.Ask{Env: env, Name: text.New("Teeth of the pulleys"), Verb: "take", Intro: text.New(
		"Count the teeth of both pulleys; the driver is the motor's. They give the centres and the tension for {belt}.", wording.MatchOrder(m))}
	var taken model.Design // a moment ago, from the same list
	if r := env.Doc.Result(); env.Doc.Walk() == nil && r.Belt.SharesPulleys(m.Belt) && r.BeltTeeth == m.Design.BeltTeeth {
		taken = r.Design
	}
	for _, in := range pulleys {
		ask.Questions = append(ask.Questions, dialog.NewValueQuestion(in.Title(), cmp.Or(in.Get(&m.Design), in.Get(&taken)), 12))
	}
	ask.Submit = func(answers []string) error {
		d := m.Design
		for i, in := range pulleys {
			if strings.TrimSpace(answers[i]) == "" {
				return text.At(in.Title(), text.Error("count this pulley's teeth"))
			}
			if err, isBad := errors.AsType[*model.InputError](in.Set(&d, answers[i], d.Units)); isBad {
				return text.Reworded(text.Join(": ", in.Title(), err.Reason()), err)
			}
		}
		return adopt(d)
	}
	return pulleyDialog{ask}
}
