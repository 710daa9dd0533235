package language

// Worded is an error that can be said in another language.
type Worded interface {
	error
	InLanguage(*Language) string
}

// Problem is a Worded error whose terms are the same in every language.
type Problem struct {
	phrase Phrase
	terms  []string
	named  Terms
	cause  error
}

// Terms gives each name in a phrase its text.
type Terms map[string]string

// Error makes a Problem, from the text for the phrase's one name. Several texts are taken in the order
// in which the English first names them; prefer With.
func Error(phrase Phrase, terms ...string) *Problem { return &Problem{phrase: phrase, terms: terms} }

// Wrap is Error for a phrase in which another error fills the name that has no text.
func Wrap(cause error, phrase Phrase, terms ...string) *Problem {
	return &Problem{phrase: phrase, terms: terms, cause: cause}
}

// With gives the problem its terms by name, so that rewording the phrase cannot swap two values.
func (p *Problem) With(terms Terms) *Problem {
	p.named = terms
	return p
}

func (p *Problem) Error() string { return p.InLanguage(nil) }
func (p *Problem) Unwrap() error { return p.cause }

// InLanguage words the problem.
func (p *Problem) InLanguage(l *Language) string {
	names := p.phrase.AppendTerms(nil)
	return l.Fill(p.phrase, names, func(at int) string {
		if term, isNamed := p.named[names[at]]; isNamed {
			return term
		}
		if at < len(p.terms) {
			return p.terms[at]
		}
		return l.Tell(p.cause)
	})
}

// Tell words an error. One that cannot be translated, such as the system's, stays as it is.
func (l *Language) Tell(err error) string {
	switch err := err.(type) { //nolint:errorlint // an error further in would leave out what wraps it
	case nil:
		return ""
	case Worded:
		return err.InLanguage(l)
	}
	return err.Error()
}
