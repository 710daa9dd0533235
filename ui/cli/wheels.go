package cli

import (
	"regexp"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
)

const wheelHelp text.Phrase = `a wheel of a layout, as "x=0 y=0 teeth=25"; once for each wheel. --wheel.3.x 250 changes the third`

var wheelFlag = regexp.MustCompile(`^--wheel\.(\d+(?:\.\w+)?)(?:=(.*))?$`)

// foldWheelFlags rewrites --wheel.3.x 250 as a value of --wheel, so that every key of a design is
// a flag without hundreds being registered.
func foldWheelFlags(args []string) []string {
	folded := []string{} // never nil, or cobra reads the process's arguments
	for i := 0; i < len(args); i++ {
		parts := wheelFlag.FindStringSubmatch(args[i])
		if parts == nil {
			folded = append(folded, args[i])
			continue
		}
		if !strings.Contains(args[i], "=") && i+1 < len(args) {
			i++
			parts[2] = args[i]
		}
		folded = append(folded, "--wheel=."+parts[1]+"="+parts[2])
	}
	return folded
}

var wheelEntry = regexp.MustCompile(`([A-Za-z_]\w*)\s*=`)

// wheelSettings reads the values of --wheel. New wheels follow those that the design has.
func wheelSettings(values []string, existing int) (settings []model.Setting, err error) {
	for _, value := range values {
		if key, typed, _ := strings.Cut(value, "="); strings.HasPrefix(key, ".") {
			settings = append(settings, model.Setting{Key: model.KeyWheel + model.Key(key), Value: typed})
			continue
		}
		names, texts := wheelEntry.FindAllStringSubmatch(value, -1), wheelEntry.Split(value, -1)
		if names == nil || strings.TrimSpace(texts[0]) != "" {
			return nil, model.NewInputError(model.KeyWheel, text.New(`cannot read {value}; write it as "x=0 y=0 teeth=25"`, text.Quoted(value, 60)))
		}
		for i, name := range names {
			settings = append(settings, model.Setting{
				Key: model.WheelKey(existing, model.Key(strings.ToLower(name[1]))), Value: strings.TrimRight(texts[i+1], ", "),
			})
		}
		existing++
	}
	return settings, nil
}
