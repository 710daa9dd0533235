package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/keys"
)

func (a *app) isTyping() bool { return a.screens.isTyping() }

// bindings lists the keys that work now. Of two for one key, the first counts.
func (a *app) bindings() []keys.Binding {
	bindings, openList := a.bindingsOn(a.screens), a.env.Opener(screen.Commands)
	ctrlP := keys.Bind(keys.Named(text.New("Ctrl+P"), "ctrl+p"), "commands", openList).Ranked(keys.HelpOnly)
	if !a.isTyping() {
		beforeHelp := slices.IndexFunc(bindings, func(b keys.Binding) bool { return b.Help == helpWord })
		colon := command(':', "commands", openList)
		if len(a.screens) == 1 { // on a tool, its own keys need the footer more
			colon = colon.Ranked(keys.Always)
		}
		return slices.Insert(bindings, beforeHelp, colon, ctrlP)
	}
	if _, isWhole := a.top().(screen.WholeWindow); isWhole || isOverlay(a.top()) {
		return bindings
	}
	return append(bindings, ctrlP)
}

const helpWord text.Phrase = "help"

// bindingsOn lists the keys of the last of some screens, but for those of the command list.
func (a *app) bindingsOn(screens stack) []keys.Binding {
	bindings := screens.top().Keys()
	if screens.isTyping() {
		return bindings
	}
	commands := a.commands()
	if keys.Takes(bindings, keys.Letters) || screens.switchesOffLetters() {
		commands = slices.DeleteFunc(commands, isOnLetter)
	}
	if len(screens) > 1 {
		if !keys.Takes(bindings, keys.Esc) {
			bindings = append(bindings, keys.Bind(keys.Esc, "back", a.env.Back).Ranked(keys.Always))
		}
	}
	if len(screens) > 1 || screens.showsNoDrive() {
		for i := range commands {
			commands[i].Rank = keys.HelpOnly
		}
	}
	views := a.tabKeys(screens)
	bindings = append(slices.Concat(bindings, commands, views), command('?', helpWord, a.toggleHelp).Ranked(keys.Always))
	if a.Kiosk != nil {
		return bindings
	}
	quit := command('q', "quit", a.quit).Ranked(keys.Always)
	if len(screens) > 1 && views != nil { // a view has Esc as its way out, and needs the room
		quit = quit.Ranked(keys.HelpOnly)
	}
	return append(bindings, quit)
}

func isOnLetter(b keys.Binding) bool { return keys.Takes([]keys.Binding{{Key: keys.Letters}}, b.Key) }

func (a *app) toggleHelp() {
	if a.screens[len(a.screens)-1].tool == screen.Help {
		a.env.Back()
	} else {
		a.env.Post(screen.Open{Tool: screen.Help})
	}
}

// press acts on one key.
func (a *app) press(msg tea.KeyMsg) {
	defer a.settle()
	a.tell(screen.Drop{})
	wasWarned := a.isAboutToReset()
	a.notice, a.idle = screen.Notice{}, 0
	switch inKiosk := a.Kiosk != nil; {
	case inKiosk && msg.Type == tea.KeyCtrlX:
		a.env.Post(screen.Open{Tool: screen.Staff})
	case wasWarned, inKiosk && msg.Type == tea.KeyCtrlC:
	case msg.Type == tea.KeyCtrlC:
		a.tell(screen.Interrupt{})
		a.quit()
	case msg.Type == tea.KeyCtrlZ && a.SSH == "" && !inKiosk:
		a.env.Doc.WriteDraft()
		a.do(tea.Suspend)
	default:
		if wasBound := keys.Press(a.bindings(), msg); !wasBound {
			a.tell(msg)
		}
	}
}

// quit shows a remote visitor the share code first, as PuTTY closes its window at the end.
func (a *app) quit() {
	if _, isShown := a.top().(screen.ForCopying); isShown || a.SSH == "" || a.Store != nil || !a.env.Doc.HasWork() {
		a.do(a.parting())
		return
	}
	a.env.Post(screen.Open{Tool: screen.Share})
	a.env.Say(text.New("Nothing is stored for a visitor. Copy this code, then press q again."))
}

// parting ends the program, and says where unsaved work is.
func (a *app) parting() tea.Cmd {
	doc := a.env.Doc
	doc.ForgetOpenFile()
	if doc.IsUntouched() {
		return tea.Quit
	}
	if isKept := doc.WriteDraft(); !isKept {
		return tea.Quit
	}
	a.isLeaving = true
	name := doc.TitleOf(doc.Design())
	if doc.FileName() != "" {
		name = text.Verbatim(doc.FileName())
	}
	kept := text.New("Unsaved changes are kept as a draft, which the next start offers: {design}", name)
	return tea.Sequence(tea.ExitAltScreen, tea.Println(a.theme.Say(kept)), tea.Quit)
}
