package store

import (
	"strings"

	"pitchline/model/text"
)

// lineByLine is errors.Join for errors that can be translated.
func lineByLine(errs ...error) error {
	if len(errs) == 0 {
		return nil
	}
	lines := make([]text.Text, len(errs))
	for i, err := range errs {
		lines[i] = text.Of(err)
	}
	return text.Reworded(text.Join("\n", lines...), errs...)
}

// firstLine shortens an error that has a line for each mistake.
func firstLine(err error) text.Text {
	return text.Func(func(p text.Printer) string {
		first, _, _ := strings.Cut(p.Say(text.Of(err)), "\n")
		return first
	})
}
