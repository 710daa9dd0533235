package ui

import (
	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/storage/store"
)

// keepsSettings is false for a kiosk's visitors and a server's anonymous users.
func (a *app) keepsSettings() bool { return a.Store != nil && a.Kiosk == nil }

// remember keeps a choice for the user's next start.
func (a *app) remember(change func(*store.Settings)) {
	if a.keepsSettings() {
		a.Store.ChangeSettings(change)
	}
}

// recall takes up the choices of earlier starts.
func (a *app) recall() {
	a.theme.Braille = a.startsInBraille()
	if !a.keepsSettings() {
		return
	}
	settings := a.Store.Settings()
	if settings.Drawing == store.Braille || settings.Drawing == store.Blocks {
		a.theme.Braille = settings.Drawing == store.Braille
	}
	if chosen, err := language.Named(settings.Language); err == nil && !a.HasLanguage {
		a.theme.Printer.Language = chosen
	}
	if settings.Units == store.Imperial && !a.HasUnits {
		a.Design.Units = units.Imperial
	}
}

// startsInBraille is false over SSH, as a server cannot know its client's font.
func (a *app) startsInBraille() bool { return a.SSH == "" && a.Terminal.hasBraille() }

func (a *app) switchDrawing() {
	a.theme.Braille = !a.theme.Braille
	chosen := store.Blocks
	if a.theme.Braille {
		chosen = store.Braille
	}
	a.remember(func(s *store.Settings) { s.Drawing = chosen })
}

func (a *app) switchUnits() {
	a.env.Report(a.env.Doc.SwitchUnits())
	chosen := [...]store.Units{units.Metric: store.Metric, units.Imperial: store.Imperial}[a.env.Doc.Design().Units]
	a.remember(func(s *store.Settings) { s.Units = chosen })
}

func (a *app) language() *language.Language { return a.theme.Printer.Language }

func (a *app) switchLanguage() {
	a.theme.Printer.Language = a.language().Following(1)
	a.env.Say(text.New("Language: {language}. L takes the next.", text.Verbatim(a.language().Title())))
	a.remember(func(s *store.Settings) { s.Language = a.language().Code() })
}
