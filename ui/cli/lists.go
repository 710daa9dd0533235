package cli

import (
	"fmt"
	"regexp"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
)

// listFlag gives one of a design's wheels or moves each time that it is used.
type listFlag struct {
	key     model.Key
	example string
	help    text.Phrase
	count   func(*model.Design) int
}

var listFlags = []listFlag{
	{model.KeyWheel, "x=0 y=0 teeth=25", `a wheel of a layout, as "x=0 y=0 teeth=25"; once for each wheel. --wheel.3.x 250 changes the third`,
		func(d *model.Design) int { return len(d.Wheels) }},
	{model.KeyMove, "distance=3m time=2", `a move of a cycle, as "distance=3m time=2 mass=45"; once for each move. --move.2.time 1.5 changes the second`,
		func(d *model.Design) int { return len(d.Moves) }},
}

var numberedFlag = regexp.MustCompile(`^(--wheel|--move)\.(\d+(?:\.\w+)?)(?:=(.*))?$`)

// foldListFlags rewrites --wheel.3.x 250 as a value of --wheel, so that every key of a design is
// a flag without hundreds being registered.
func foldListFlags(args []string) []string {
	folded := []string{} // never nil, or cobra reads the process's arguments
	for i := 0; i < len(args); i++ {
		parts := numberedFlag.FindStringSubmatch(args[i])
		if parts == nil {
			folded = append(folded, args[i])
			continue
		}
		if !strings.Contains(args[i], "=") && i+1 < len(args) {
			i++
			parts[3] = args[i]
		}
		folded = append(folded, parts[1]+"=."+parts[2]+"="+parts[3])
	}
	return folded
}

var listEntry = regexp.MustCompile(`([A-Za-z_]\w*)\s*=`)

// settings reads the flag's values. New wheels or moves follow those that the design has.
func (l listFlag) settings(values []string, d *model.Design) (settings []model.Setting, err error) {
	existing := l.count(d)
	for _, value := range values {
		if key, typed, _ := strings.Cut(value, "="); strings.HasPrefix(key, ".") {
			settings = append(settings, model.Setting{Key: l.key + model.Key(key), Value: typed})
			continue
		}
		names, texts := listEntry.FindAllStringSubmatch(value, -1), listEntry.Split(value, -1)
		if names == nil || strings.TrimSpace(texts[0]) != "" {
			return nil, model.NewInputError(l.key, text.New(`cannot read {value}; write it as "{example}"`, text.Terms{
				"value": text.Quoted(value, 60), "example": text.Verbatim(l.example),
			}))
		}
		for i, name := range names {
			settings = append(settings, model.Setting{
				Key: model.Key(fmt.Sprintf("%s.%d.%s", l.key, existing+1, strings.ToLower(name[1]))), Value: strings.TrimRight(texts[i+1], ", "),
			})
		}
		existing++
	}
	return settings, nil
}
