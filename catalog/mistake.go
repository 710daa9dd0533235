package catalog

import (
	"strconv"

	"pitchline/assets/language"
)

// Mistake is something wrong in a sheet. Line is zero when the key's table is missing too.
type Mistake struct {
	Line       int
	Key, Cause string
	problem    *language.Problem // the Cause, ready for translation; nil in a caller's own Mistake
}

func newMistake(line int, key string, problem *language.Problem) Mistake {
	return Mistake{line, key, problem.Error(), problem}
}

func (m Mistake) Error() string { return m.InLanguage(nil) }

// InLanguage words the mistake with its line and key. Nil is English.
func (m Mistake) InLanguage(l *language.Language) string {
	line, cause := strconv.Itoa(max(m.Line, 1)), m.Cause
	if l != nil && m.problem != nil {
		cause = m.problem.InLanguage(l)
	}
	if m.Key != "" {
		cause = m.Key + ": " + cause
	}
	return language.Error("line {line}: {cause}").With(language.Terms{"line": line, "cause": cause}).InLanguage(l)
}
