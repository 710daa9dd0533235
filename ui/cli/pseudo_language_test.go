package cli

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
)

var (
	termOrLetter = regexp.MustCompile(`\{\w+\}|[A-Za-z]`)
	decimalPoint = regexp.MustCompile(`(\d)\.(\d)`)
	latinWord    = regexp.MustCompile(`[A-Za-z]{3,}`) // shorter ones are symbols
)

// cyrillic has no Latin letter, so any that is printed did not pass through a translation.
var cyrillic = &language.Language{
	Names:        map[string][]string{"inside": {"внутри"}, "back": {"спинка"}},
	DecimalComma: true,
	Translate: func(phrase language.Phrase) string {
		return termOrLetter.ReplaceAllStringFunc(decimalPoint.ReplaceAllString(string(phrase), "$1,$2"), func(part string) string {
			if len(part) > 1 {
				return part
			}
			return "ж"
		})
	},
}

// sameInEveryLanguage takes out the codes, the symbols of units, and the makers' names for their belts, cords and publications.
func sameInEveryLanguage(codes []string) *strings.Replacer {
	names := append([]string{"ft/min", "rpm", "lbf", "Ncm", "hfe", "hpl"}, codes...)
	for _, belt := range catalog.Builtin().Belts() {
		names = append(names, belt.ID, belt.Maker, belt.Range, belt.Profile, belt.Name(), belt.Source)
		if belt.Variant != "" {
			names = append(names, belt.Variant)
		}
	}
	slices.SortFunc(names, func(a, b string) int { return len(b) - len(a) })
	var pairs []string
	for _, name := range names {
		if len(name) > 2 {
			pairs = append(pairs, name, " ")
		}
	}
	return strings.NewReplacer(pairs...)
}

func wantTranslated(t *testing.T, what, printed string, codes ...string) {
	t.Helper()
	if !strings.Contains(printed, "ж") {
		t.Errorf("%s: nothing is translated in %q", what, printed)
	}
	printed = strings.Join(strings.Fields(printed), " ") // a code may be wrapped
	printed = sameInEveryLanguage(codes).Replace(printed)
	if english := latinWord.FindAllString(printed, -1); english != nil {
		t.Errorf("%s: not translated: %q", what, english)
	}
	if at := decimalPoint.FindStringIndex(printed); at != nil {
		t.Errorf("%s: a decimal point in %q", what, printed[max(at[0]-30, 0):min(at[1]+30, len(printed))])
	}
}

func inCyrillic(t *testing.T, args ...string) string {
	var out strings.Builder
	s := &session{in: strings.NewReader(""), out: &out, err: &out, getenv: func(string) string { return "" }, language: cyrillic}
	s.run(t.Context(), args)
	return out.String()
}

// variedResults are the examples as they are, and in inches, too hot and on the narrowest belt.
func variedResults(t *testing.T) (results []*model.Result) {
	for _, d := range store.Examples(catalog.Builtin()) {
		d.Name, d.Customer, d.Notes = "", "", ""
		sound, err := model.Evaluate(catalog.Builtin(), d)
		must(t, err)
		d.Units, d.Temperature, d.Width = units.Imperial, model.Known(150.5), model.Known(sound.Cord.Widths[0].MM)
		failing, err := model.Evaluate(catalog.Builtin(), d)
		must(t, err)
		results = append(results, sound, failing)
	}
	return results
}

func TestCheckLeavesNoEnglish(t *testing.T) {
	for _, r := range variedResults(t) {
		codes := []string{r.OrderCode()}
		for _, finding := range r.Findings {
			codes = append(codes, string(finding.Rule))
			for _, fix := range r.Fixes(finding) {
				for _, rule := range slices.Concat(fix.Breaks, fix.Warns) {
					codes = append(codes, string(rule))
				}
			}
		}
		wantTranslated(t, r.Belt.ID, inCyrillic(t, "check", designfile.Code(r.Design)), codes...)
	}
}

func TestFiguresInputsAndWorkingsLeaveNoEnglish(t *testing.T) {
	for _, r := range variedResults(t) {
		var texts []text.Text
		for _, figure := range model.Figures() {
			texts = append(append(texts, figure.Title(), figure.Shown(r)), figure.Steps(r)...)
		}
		for _, in := range model.Inputs() {
			texts = append(texts, in.Title(), in.Shown(&r.Design))
		}
		wantTranslated(t, r.Belt.ID, text.Printer{Language: cyrillic, System: r.Design.Units}.Say(text.Join("\n", texts...)))
	}
}

func TestFindLeavesNoEnglish(t *testing.T) {
	for _, job := range []string{
		"--power 2.2 --rpm 1450 --ratio 3 --center 200..260",
		"--kind linear --mass 40 --speed 0.8 --accel 1.5 --center 2000",
		"--belt isync-t5 --power 2.2 --rpm 1450 --ratio 3 --center 200..260 --max-width 6", // nothing fits
	} {
		wantTranslated(t, job, inCyrillic(t, strings.Fields("find "+job)...), "joined", "clearance", "mesh") // rules' names
	}
}

func TestTheCatalogLeavesNoEnglish(t *testing.T) {
	wantTranslated(t, "list", inCyrillic(t, "catalog", "list"))
	wantTranslated(t, "pulleys", inCyrillic(t, "catalog", "pulleys", "isync-at5"), "optibelt")
	for _, belt := range catalog.Builtin().Belts() {
		wantTranslated(t, belt.ID, inCyrillic(t, "catalog", "show", belt.ID))
	}
}

// typedInHelp matches what a user types: command lines, the names of commands and flags, choices and defaults.
var typedInHelp = regexp.MustCompile(`(?m)^  pitchline\b.*|^ +(-\w, )?--\S+( \w+)?|^  \w+ |(\w+, )+\w+[;\n]|"[\d.:]+"|pitchline( \w+)*`)

func TestHelpLeavesNoEnglish(t *testing.T) {
	for _, command := range []string{
		"", "check", "find", "identify", "export", "batch", "serve", "passwd", "enquiries", "help", "catalog",
		"catalog list", "catalog show", "catalog export", "catalog check", "catalog pulleys",
	} {
		args := strings.Fields(command)
		wantTranslated(t, command+" --help", typedInHelp.ReplaceAllString(inCyrillic(t, append(args, "--help")...), " "), args...)
	}
}

func TestAMistypedCommandLineLeavesNoEnglish(t *testing.T) {
	for _, typed := range []string{"check --zz", "check -z", "check --z1", "export -o", "catalog zz"} {
		wantTranslated(t, typed, typedInHelp.ReplaceAllString(inCyrillic(t, strings.Fields(typed)...), " "))
	}
}
