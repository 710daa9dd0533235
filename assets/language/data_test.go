package language_test

import (
	"io/fs"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"pitchline/assets"
	"pitchline/assets/language"
	"pitchline/catalog"
)

// jobPhrases lists the texts of the job files.
func jobPhrases() (uses []use, err error) {
	files, _ := fs.Glob(assets.Jobs, "jobs/*.toml")
	for _, file := range files {
		content, _ := assets.Jobs.ReadFile(file)
		var job struct {
			Title, Short         language.Phrase
			Question, Assumption []struct{ Label, Text language.Phrase }
		}
		if err := toml.Unmarshal(content, &job); err != nil {
			return nil, err
		}
		phrases := []language.Phrase{job.Title, job.Short}
		for _, topic := range append(job.Question, job.Assumption...) {
			phrases = append(phrases, topic.Label, topic.Text)
		}
		for _, phrase := range phrases {
			before, _, _ := strings.Cut(string(content), `"`+string(phrase)+`"`)
			uses = append(uses, use{phrase, "assets/" + file, strings.Count(before, "\n") + 1})
		}
	}
	return uses, nil
}

// sheetPhrases lists the prose of the built-in sheets.
func sheetPhrases() (uses []use) {
	for _, belt := range catalog.Builtin().Belts() {
		prose := append([]string{belt.About, belt.Source}, belt.OnRequest...)
		for _, note := range belt.Notes {
			prose = append(prose, note.Text)
		}
		for _, words := range prose {
			if words != "" {
				uses = append(uses, use{language.Phrase(words), "assets/sheets/" + belt.ID + ".toml", 1})
			}
		}
	}
	return uses
}
