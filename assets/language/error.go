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
	cause  error
}

// Error makes a Problem. The terms follow in the order in which the English first names them.
func Error(phrase Phrase, terms ...string) *Problem { return &Problem{phrase: phrase, terms: terms} }

// Wrap is Error for a phrase whose last term is another error.
func Wrap(cause error, phrase Phrase, terms ...string) *Problem {
	return &Problem{phrase, terms, cause}
}

func (p *Problem) Error() string { return p.InLanguage(nil) }
func (p *Problem) Unwrap() error { return p.cause }

// InLanguage words the problem.
func (p *Problem) InLanguage(l *Language) string {
	return l.Fill(p.phrase, p.phrase.AppendTerms(nil), func(at int) string {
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
