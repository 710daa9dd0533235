package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/assets/language"
	"pitchline/model/text"
)

// languageValue takes effect as it is parsed, so that help and the other flags' errors follow it.
type languageValue struct{ *session }

func (languageValue) Type() string   { return "string" }
func (languageValue) String() string { return "" }

func (v languageValue) Set(code string) (err error) {
	v.language, err = language.Named(code)
	v.hasLanguage = err == nil
	return err
}

func (s *session) languageFlag(root *cobra.Command) {
	root.PersistentFlags().Var(languageValue{s}, "lang",
		s.describe("{codes}; left out: English, but the designer follows the locale", text.Verbatim(strings.Join(language.Codes(), ", "))))
	// Registering fails only for a flag that does not exist.
	_ = root.RegisterFlagCompletionFunc("lang", cobra.FixedCompletions(language.Codes(), cobra.ShellCompDirectiveNoFileComp))
}

// languageOr gives the language of --lang, or else of the first of the names that has one, or else the server's.
func (s *session) languageOr(names ...string) *language.Language {
	if s.hasLanguage {
		return s.language
	}
	for _, name := range names {
		if named, err := language.Named(name); err == nil {
			return named
		}
	}
	return s.serversLanguage
}

// usualLanguage is the designer's until its user chooses one. Commands never follow it, so that
// a script reads the same everywhere.
func (s *session) usualLanguage() *language.Language {
	locale := cmp.Or(s.getenv("LC_ALL"), s.getenv("LC_MESSAGES"), s.getenv("LANG"))
	switch {
	case s.remote != nil && s.kiosk != nil:
		return s.languageOr()
	case s.remote != nil:
		return s.languageOr(locale)
	case s.kiosk != nil && s.stand != nil:
		return s.languageOr(s.stand.Language, cmp.Or(locale, systemLocale()))
	}
	return s.languageOr(cmp.Or(locale, systemLocale()))
}
