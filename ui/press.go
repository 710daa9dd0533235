package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/keys"
)

func (a *app) isTyping() bool {
	typist, is := a.top().(screen.Typist)
	return is && typist.IsTyping()
}

// bindings lists the keys that work now. Of two for one key, the first counts.
func (a *app) bindings() []keys.Binding {
	bindings := a.top().Keys()
	if a.isTyping() {
		return bindings
	}
	commands := a.commands()
	if keys.Takes(bindings, keys.Letters) {
		commands = slices.DeleteFunc(commands, func(command keys.Binding) bool { return keys.Takes(bindings, command.Key) })
	}
	if len(a.screens) > 1 {
		if !keys.Takes(bindings, keys.Esc) {
			bindings = append(bindings, keys.Bind(keys.Esc, "back", a.env.Back).Ranked(keys.Always))
		}
		for i := range commands {
			commands[i].Rank = keys.HelpOnly
		}
	}
	bindings = append(append(bindings, commands...), command('?', "help", a.toggleHelp).Ranked(keys.Always))
	if a.Kiosk != nil {
		return bindings
	}
	return append(bindings, command('q', "quit", a.quit).Ranked(keys.Always))
}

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
