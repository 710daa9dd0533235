package text

import (
	"pitchline/assets/language"
	"pitchline/model/units"
)

// failure is a message that is an error.
type failure struct {
	message Text
	causes  []error // beside those among its terms
}

// Error makes an error that can be translated. A term that was made by Of is wrapped by it.
func Error(phrase Phrase, terms ...Text) error { return &failure{message: New(phrase, terms...)} }

// At puts a place before an error, such as a file's name or a line: "pump.toml: …".
func At(place Text, err error) error { return &failure{message: joined{place, Of(err)}} }

// Reworded makes an error of any text, such as one that lists or edits other errors. It wraps the causes.
func Reworded(message Text, causes ...error) error { return &failure{message, causes} }

// joined is a place and a cause. Unlike Join it keeps the cause for Unwrap.
type joined [2]Text

func (j joined) In(system units.System) string { return j.Words(Printer{System: system}) }
func (j joined) Words(p Printer) string        { return p.Say(j[0]) + ": " + p.Say(j[1]) }

func (f *failure) Error() string                 { return f.message.In(units.Metric) }
func (f *failure) In(system units.System) string { return f.message.In(system) }
func (f *failure) Words(p Printer) string        { return p.Say(f.message) }

// InLanguage keeps the translation when a package below this one wraps the error.
func (f *failure) InLanguage(l *language.Language) string { return f.Words(Printer{Language: l}) }

func (f *failure) Unwrap() (causes []error) {
	var terms []Text
	switch message := f.message.(type) {
	case Message:
		for at, name := range message.appendNames(nil) {
			terms = append(terms, message.term(at, name))
		}
	case joined:
		terms = message[:]
	}
	for _, term := range terms {
		if c, isCause := term.(cause); isCause {
			causes = append(causes, c.err)
		}
	}
	return append(causes, f.causes...)
}

type cause struct{ err error }

// Of is an error as a text. One that cannot be translated, such as the system's, stays as it is.
func Of(err error) Text { return cause{err} }

func (c cause) In(system units.System) string { return c.Words(Printer{System: system}) }
func (c cause) String() string                { return c.err.Error() }

func (c cause) Words(p Printer) string {
	if localised, is := c.err.(Localised); is { //nolint:errorlint // an error further in would leave out what wraps it
		return localised.Words(p)
	}
	return p.Language.Tell(c.err)
}
