package designfile

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// OtherReading names the other meaning of a value such as 1.200, which files and flags read as a
// decimal. It is nil for a value that has none.
func OtherReading(setting model.Setting) text.Text {
	var decimal, thousands string
	var ambiguous bool
	if in := model.InputFor(setting.Key); in != nil {
		decimal, thousands, ambiguous = in.Readings(setting.Value, units.Metric)
	}
	at, name := splitKey(setting.Key)
	for _, in := range model.WheelInputs() {
		if at.list == listNamed(string(model.KeyWheel)) && name == string(in.Key) {
			decimal, thousands, ambiguous = in.Readings(setting.Value, units.Metric)
		}
	}
	for _, in := range model.MoveInputs() {
		if at.list == listNamed(string(model.KeyMove)) && name == string(in.Key) {
			decimal, thousands, ambiguous = in.Readings(setting.Value, units.Metric)
		}
	}
	if !ambiguous {
		return nil
	}
	return text.New("{input} {value} is read as {decimal}; if you mean {thousands}, write that", text.Terms{
		"input": text.Verbatim(setting.Key), "value": text.Verbatim(setting.Value), "decimal": text.Verbatim(decimal),
		"thousands": text.Verbatim(thousands),
	})
}

// Doubts gives the OtherReading of each value in a design file that has one.
func Doubts(content string) (doubts []text.Text) {
	f := fileReader{lines: map[model.Key]int{}}
	_ = f.read(content) // Parse reports what is wrong
	for _, setting := range f.settings {
		if doubt := OtherReading(setting); doubt != nil {
			doubts = append(doubts, text.New("line {line}: {cause}", text.Terms{"line": text.Count(f.lines[setting.Key]), "cause": doubt}))
		}
	}
	return doubts
}
