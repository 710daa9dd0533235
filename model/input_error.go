package model

import (
	"strings"

	"pitchline/model/text"
	"pitchline/model/units"
)

// InputError says which input cannot be used, and why.
type InputError struct {
	Key   Key
	Cause string // in English

	reason *text.Text // a pointer keeps the error comparable
}

// NewInputError makes an InputError whose cause can be translated.
func NewInputError(key Key, reason text.Text) *InputError {
	return &InputError{key, reason.In(units.Metric), &reason}
}

func (e *InputError) Error() string { return string(e.Key) + ": " + e.Cause }

// Reason is the error's Cause, to be translated.
func (e *InputError) Reason() text.Text {
	if e.reason == nil {
		return text.Verbatim(e.Cause)
	}
	return *e.reason
}

// In gives the English.
func (e *InputError) In(system units.System) string { return e.Words(text.Printer{System: system}) }

// Words is Error in the reader's language.
func (e *InputError) Words(p text.Printer) string { return string(e.Key) + ": " + p.Say(e.Reason()) }

func refuse(key Key, cause text.Phrase, terms ...text.Text) *InputError {
	return NewInputError(key, text.New(cause, terms...))
}

// blame puts an error down to an input.
func blame(key Key, err error) *InputError {
	return NewInputError(key, text.Func(func(p text.Printer) string { return p.Say(text.Of(err)) }))
}

// inUnits keeps an error to the units that the input was typed in.
func inUnits(system units.System, t text.Text) text.Text {
	return text.Func(func(p text.Printer) string {
		p.System = system
		return p.Say(t)
	})
}

// typedList lists words that are typed the same in every language.
func typedList(names []string) text.Text { return text.Verbatim(strings.Join(names, ", ")) }
