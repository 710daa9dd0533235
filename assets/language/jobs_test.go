package language_test

import (
	"io/fs"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"pitchline/assets"
	"pitchline/assets/language"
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
