package screen

import (
	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

// Env is all that a screen has of the program.
type Env struct {
	Doc *document.Document
	// Viewed is the drive that the user is looking at: a Browser's, or else the document's.
	Viewed func() *model.Result
	Post   func(Request)
	// Language is that of the screens at the moment.
	Language func() *language.Language
	// Stand is the company that runs the designer. It may be nil.
	Stand *stand.Stand
}

// Opener is an action that opens a tool.
func (e Env) Opener(tool Tool) func() { return func() { e.Post(Open{tool}) } }

// Back closes the screen on top.
func (e Env) Back() { e.Post(Back{}) }

// Say shows a notice. Nil is none.
func (e Env) Say(t text.Text) { e.Post(Notice{t, canvas.Accent}) }

// Report shows an error, if there is one.
func (e Env) Report(err error) {
	if err != nil {
		e.Post(Notice{text.Of(err), canvas.Bad})
	}
}

// Then runs an action after a change that worked, and shows the error of one that did not.
func (e Env) Then(err error, action func()) {
	if err != nil {
		e.Report(err)
		return
	}
	action()
}

// Choose makes a design the one in hand, and closes the screen that offered it.
func (e Env) Choose(d model.Design) { e.Then(e.Doc.Replace(d), e.Back) }

// Adopt takes a design to the workbench.
func (e Env) Adopt(d model.Design) { e.Opened(nil, e.Doc.Adopt(d)) }

// Opened shows what came of loading a design.
func (e Env) Opened(remark text.Text, err error) {
	e.Then(err, func() {
		e.Post(ToWorkbench{})
		e.Say(remark)
	})
}

// ApplyFix makes a fix's change, and says so.
func (e Env) ApplyFix(fix model.Fix) {
	e.Then(e.Doc.Replace(fix.Design), func() { e.Say(text.New("Done: {fix}.", wording.FixLabel(fix))) })
}

// TogglePin pins the viewed drive, or unpins it.
func (e Env) TogglePin() {
	r := e.Viewed()
	if at := e.Doc.PinOf(r); at >= 0 {
		e.Doc.Unpin(at)
		e.Say(text.New("Unpinned {belt}.", wording.BeltName(r.Belt)))
		return
	}
	if pinned := e.Doc.Pin(r); !pinned {
		e.Say(text.New("Four drives are pinned already. Press c, then p on one to unpin it."))
		return
	}
	e.Say(text.New("Pinned {belt} ({number} of {most}). Press c to compare.", text.Terms{
		"belt": wording.BeltName(r.Belt), "number": text.Count(len(e.Doc.Pins())), "most": text.Count(document.MostPins),
	}))
}

// PinKeys are for the footer of a screen that shows many drives.
func (e Env) PinKeys() []keys.Binding {
	return []keys.Binding{keys.Bind(keys.Char('p'), "pin", e.TogglePin), keys.Bind(keys.Char('c'), "compare", e.Opener(Compare))}
}
