package wording

import (
	"pitchline/model"
	"pitchline/model/text"
)

var levelWords = [...]text.Phrase{model.Pass: "ok", model.Note: "note", model.Warn: "WARN", model.Fail: "FAIL"}

// LevelWord is the word that goes with a level's colour.
func LevelWord(level model.Level) text.Text { return levelWords[level] }

// CheckLine is a finding, one of its fixes, or a rule that holds. A fix has no Word.
type CheckLine struct {
	Level      model.Level
	Word, Text text.Text
}

// Checks gives every rule that applies, with its value and its limit.
func Checks(r *model.Result) (lines []CheckLine) {
	fixes := FixesOf(r)
	for i, finding := range r.Findings {
		lines = append(lines, CheckLine{finding.Level, LevelWord(finding.Level), text.Join(": ", text.Verbatim(finding.Rule), finding.Message)})
		if !endsRule(r, i) {
			continue
		}
		for _, fix := range fixes(finding) {
			lines = append(lines, CheckLine{Text: text.New("Fix: {fix}", FixLabel(fix))})
		}
	}
	for _, check := range r.Passed() {
		lines = append(lines, CheckLine{model.Pass, LevelWord(model.Pass), text.Join(": ", check.Heading(), check.Margin)})
	}
	return lines
}

// FixLabel is a fix, with what it would break or else warn of.
func FixLabel(fix model.Fix) text.Text {
	switch {
	case len(fix.Breaks) > 0:
		return text.New("{fix} (breaks {rules})", text.Terms{"fix": fix.Label, "rules": ruleNames(fix.Breaks)})
	case len(fix.Warns) > 0:
		return text.New("{fix} (warning: {rules})", text.Terms{"fix": fix.Label, "rules": ruleNames(fix.Warns)})
	}
	return fix.Label
}

func ruleNames(rules []model.Rule) text.Text {
	names := make([]text.Text, len(rules))
	for i, rule := range rules {
		names[i] = text.Verbatim(rule)
	}
	return text.Join(", ", names...)
}
