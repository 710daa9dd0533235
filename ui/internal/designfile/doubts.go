package designfile

import (
	"fmt"
	"strings"

	"pitchline/model"
	"pitchline/model/units"
)

// OtherReading names the other meaning of a value such as 1.200, which files and flags read as a
// decimal. It is "" for a value that has none.
func OtherReading(setting model.Setting) string {
	var decimal, thousands string
	var ambiguous bool
	if in := model.InputFor(setting.Key); in != nil {
		decimal, thousands, ambiguous = in.Readings(setting.Value, units.Metric)
	}
	for _, in := range model.WheelInputs() {
		if strings.HasSuffix(string(setting.Key), "."+string(in.Key)) {
			decimal, thousands, ambiguous = in.Readings(setting.Value, units.Metric)
		}
	}
	if !ambiguous {
		return ""
	}
	return fmt.Sprintf("%s %s is read as %s; if you mean %s, write that", setting.Key, setting.Value, decimal, thousands)
}

// Doubts gives the OtherReading of each value in a design file that has one.
func Doubts(text string) (doubts []string) {
	f := fileReader{lines: map[model.Key]int{}}
	_ = f.read(text) // Parse reports what is wrong
	for _, setting := range f.settings {
		if doubt := OtherReading(setting); doubt != "" {
			doubts = append(doubts, fmt.Sprintf("line %d: %s", f.lines[setting.Key], doubt))
		}
	}
	return doubts
}
