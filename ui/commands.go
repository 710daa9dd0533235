package ui

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/screen/reference"
	"pitchline/ui/internal/screen/whatif"
	"pitchline/ui/internal/widget/keys"
)

func command(key rune, help text.Phrase, run func()) keys.Binding {
	return keys.Bind(keys.Char(key), help, run)
}

// rare is a command that the footer leaves out.
func rare(key rune, help text.Phrase, run func()) keys.Binding {
	return command(key, help, run).Ranked(keys.HelpOnly)
}

// commands are the keys that do the same on every screen.
func (a *app) commands() []keys.Binding {
	opens := a.env.Opener
	keeping := []keys.Binding{
		command('s', "save", a.opensOnViewed(screen.Save)),
		command('x', "export", a.opensOnViewed(screen.Export)),
		rare('S', "save as", a.opensOnViewed(screen.SaveAs)),
		rare('n', "name, customer and notes", a.opensOnViewed(screen.Notes)),
		rare('k', "share code and QR code", a.opensOnViewed(screen.Share)),
	}
	if a.Kiosk != nil {
		keeping = a.kioskCommands()
	}
	fix := command('f', "fix", func() { a.onViewed(a.offerFixes) }).Ranked(a.rankOfMainKey())
	if r := a.viewed(); r.Verdict() == model.Pass || r == a.env.Doc.Result() && !a.env.Doc.HasFixes() {
		fix = fix.Ranked(keys.HelpOnly)
	}
	return slices.Concat(keys.Grouped("Design", []keys.Binding{
		fix,
		command('e', "explain", opens(screen.Explain)),
		command('/', "find", opens(screen.Find)),
		command('u', "undo", func() { a.undoOrRedo(a.env.Doc.Undo, "Nothing to undo.") }),
	}), keys.Grouped("Files", keeping), keys.Grouped("Files", []keys.Binding{
		rare('o', "open a design or an example", opens(screen.Designs)),
	}), keys.Grouped("Views", []keys.Binding{
		command('m', "fitter's card", opens(screen.Fitter)),
		rare('M', "tension any belt", opens(screen.Tension)),
		command('g', "chart", opens(screen.Chart)),
		rare('l', "layout editor", a.opensOnViewed(screen.Layout)),
		rare('v', "tables of wheels and spans", opens(screen.Wheels)),
		rare('P', "parts list", opens(screen.Parts)),
		rare('p', "pin for comparing, or unpin", a.env.TogglePin),
		rare('c', "compare pinned drives", opens(screen.Compare)),
		rare('a', "other makers", func() { a.onViewed(a.offerOtherMakers) }),
		rare('R', "replace a belt", a.opensOnViewed(screen.Identify)),
		rare('t', "what if", a.opensOnViewed(screen.WhatIf)),
	}), keys.Grouped("Design", []keys.Binding{
		rare('r', "redo", func() { a.undoOrRedo(a.env.Doc.Redo, "Nothing to redo.") }),
		rare('F', "all checks and fixes", a.opensOnViewed(screen.Checks)),
		command('d', "data sheet", opens(screen.Sheet)),
		rare('w', "walk through the steps again", a.walkAgain),
	}), keys.Grouped("Settings", []keys.Binding{
		rare('i', "inch or metric", a.switchUnits),
		rare('b', "braille or block drawing", a.switchDrawing),
		rare('L', "language, Sprache, lingua", a.switchLanguage),
	}))
}

// onViewed runs an action on the design in hand, after taking the viewed drive to the workbench
// if that is another.
func (a *app) onViewed(action func()) {
	viewed := a.viewed()
	if viewed.Design.Equal(a.env.Doc.Design()) {
		action()
		return
	}
	a.env.Then(a.env.Doc.Adopt(viewed.ByCenters()), func() {
		a.grant(screen.ToWorkbench{})
		action()
	})
}

func (a *app) opensOnViewed(tool screen.Tool) func() {
	return func() { a.onViewed(a.env.Opener(tool)) }
}

func (a *app) offerOtherMakers() {
	a.env.Post(screen.Push{Screen: whatif.OtherMakers(a.env), As: screen.WhatIf})
}

func (a *app) offerFixes() {
	doc := a.env.Doc
	switch r := doc.Result(); {
	case doc.HasFixes():
		a.env.Post(screen.Open{Tool: screen.Fixes})
	case len(r.Findings) > 0 && r.Findings[0].Rule == model.RuleIncompleteLoad:
		a.env.Say(r.Findings[0].Message)
	case r.Verdict() == model.Pass:
		a.env.Say(text.New("Nothing to fix: no rule is broken."))
	default:
		a.env.Say(text.New("No single change clears this. Try other pulleys or centres, or press / to search the catalog."))
	}
}

// undoOrRedo takes a step through the history, and says so if that leads to another file.
func (a *app) undoOrRedo(step func() document.StepOutcome, atEnd text.Phrase) {
	wasWalking := a.env.Doc.Walk() != nil
	switch outcome := step(); {
	case outcome == document.NoStep:
		a.env.Say(atEnd)
		return
	case outcome == document.OtherFile && a.env.Doc.FileName() == "":
		a.env.Say(text.New("Now on a design that has no file."))
	case outcome == document.OtherFile:
		a.env.Say(text.New("Now on {file}.", document.NameFirst(a.env.Doc.FileName())))
	}
	if wasWalking {
		a.env.Post(screen.ToWorkbench{})
	}
}

func (a *app) walkAgain() {
	if doc := a.env.Doc; doc.Walk() == nil {
		doc.Checkpoint()
		a.env.Post(screen.ToWalk{Given: doc.Design()})
	} else {
		a.env.Post(screen.Home{})
	}
}

const addABelt text.Phrase = "add a belt"

// commandList offers the commands of the screen on top. It is closed before one of them runs.
func (a *app) commandList(env screen.Env) screen.Screen {
	below := slices.Clone(a.screens)
	return reference.Commands(env, func() []keys.Command {
		commands := append(keys.Commands(a.bindingsOn(below)), a.keylessCommands(below)...)
		if commander, is := below.top().(screen.Commander); is {
			commands = append(commands, commander.Commands()...)
		}
		isOffered := slices.ContainsFunc(commands, func(c keys.Command) bool { return c.Help == addABelt })
		if env.Doc.CanAddBelts() && !isOffered && !slices.ContainsFunc(below, func(o opened) bool { return o.tool == screen.AddBelt }) {
			commands = append(commands, keys.Command{Help: addABelt, Run: env.Opener(screen.AddBelt)})
		}
		for i, c := range commands {
			commands[i].Run = func() {
				a.grant(screen.Back{})
				c.Run()
			}
		}
		return commands
	})
}

// keylessCommands are those whose letters start a word in the field under the cursor.
func (a *app) keylessCommands(screens stack) []keys.Command {
	if screens.isTyping() || screens.switchesOffLetters() || !keys.Takes(screens.top().Keys(), keys.Letters) {
		return nil
	}
	commands := keys.Commands(slices.DeleteFunc(a.commands(), func(b keys.Binding) bool { return !isOnLetter(b) }))
	for i := range commands {
		commands[i].Label = nil
	}
	return commands
}
