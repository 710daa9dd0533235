package store

import (
	"strings"

	"pitchline/assets/language"
	"pitchline/model/text"
)

// wordedError is an error that is no single message, and can still be translated.
type wordedError struct {
	text.Func
	causes []error
}

func (e *wordedError) Error() string   { return e.String() }
func (e *wordedError) Unwrap() []error { return e.causes }

// InLanguage lets the catalog give the error as its reason for barring a belt.
func (e *wordedError) InLanguage(l *language.Language) string {
	return e.Words(text.Printer{Language: l})
}

// lineByLine is errors.Join for errors that can be translated.
func lineByLine(errs ...error) error {
	if len(errs) == 0 {
		return nil
	}
	lines := make([]text.Text, len(errs))
	for i, err := range errs {
		lines[i] = text.Of(err)
	}
	return &wordedError{func(p text.Printer) string { return p.Say(text.Join("\n", lines...)) }, errs}
}

// firstLine shortens an error that has a line for each mistake.
func firstLine(err error) text.Text {
	return text.Func(func(p text.Printer) string {
		first, _, _ := strings.Cut(p.Say(text.Of(err)), "\n")
		return first
	})
}
