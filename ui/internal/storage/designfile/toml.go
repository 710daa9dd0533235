// Package designfile writes a design as TOML or as a share code, and reads both back.
package designfile

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"pitchline/model"
	"pitchline/model/text"
)

const format = 1

// TOML writes the design's inputs, in metric units.
func TOML(d model.Design) []byte {
	text := fmt.Appendf(nil, "format = %d\nkind = %q\n", format, d.Kind)
	var table place
	for _, setting := range d.Settings() {
		at, name := splitKey(setting.Key)
		if at != table {
			text, table = fmt.Appendf(text, "\n[[%s]]\n", at.list.name), at
		}
		if setting.Key != model.KeyKind {
			text = fmt.Appendf(text, "%s = %s\n", name, literal(setting))
		}
	}
	return text
}

// literal is a setting's value as TOML.
func literal(setting model.Setting) string {
	input := model.InputFor(setting.Key)
	_, err := strconv.ParseFloat(setting.Value, 64)
	isInchCode := len(setting.Value) == 3 && setting.Value[0] == '0' && setting.Value[1] != '.' // TOML has no number 050
	if err != nil || isInchCode || input != nil && input.Form != model.NumberForm {
		return quoted(setting.Value)
	}
	return setting.Value
}

// quoted escapes all that does not print, so that the file is safe to show on a terminal.
func quoted(text string) string {
	out := []byte{'"'}
	for _, char := range text {
		switch {
		case char == '"', char == '\\':
			out = append(out, '\\', byte(char))
		case char == '\n':
			out = append(out, `\n`...)
		case unicode.IsPrint(char):
			out = append(out, string(char)...)
		case char > 0xFFFF:
			out = fmt.Appendf(out, `\U%08X`, char)
		default:
			out = fmt.Appendf(out, `\u%04X`, char)
		}
	}
	return string(append(out, '"'))
}

// Parse reads a design file. The design may lack inputs, which flags can still add.
func Parse(content string) (design model.Design, err error) {
	if err := checkSyntaxAndFormat(content); err != nil {
		return design, err
	}
	f := fileReader{lines: map[model.Key]int{}}
	err = f.read(content)
	if err == nil {
		err = design.Apply(f.settings)
	}
	var input *model.InputError
	if errors.As(err, &input) && f.lines[input.Key] > 0 {
		err = text.Error("line {line}: {cause}", text.Terms{"line": text.Count(f.lines[input.Key]), "cause": text.Of(err)})
	}
	if err == nil && len(f.settings) == 0 {
		err = text.Error(`holds no inputs; a design has lines such as belt = "isync-at5"`)
	}
	return design, err
}

func checkSyntaxAndFormat(content string) error {
	var head struct {
		Format *int
		Pitch  float64
	}
	err := toml.Unmarshal([]byte(content), &head)
	var syntax *toml.DecodeError
	switch {
	case head.Format != nil && *head.Format > format:
		return text.Error("format: {given} is newer than this Pitchline, which reads format {known}; install a newer version", text.Terms{
			"given": text.Count(*head.Format), "known": text.Count(format),
		})
	case errors.As(err, &syntax) && strings.Contains(err.Error(), ".Format"):
		return text.Error("format: must be a whole number without quotes; write format = {known}", text.Count(format))
	case errors.As(err, &syntax):
		line, _ := syntax.Position()
		written := strings.TrimSpace(strings.Split(content+"\n", "\n")[line-1])
		return text.Error(`line {line}: cannot read {written}: {cause}; write key = value, with straight quotes round text, units and decimal commas, as in power = "1,5 kW"`, text.Terms{
			"line": text.Count(line), "written": text.Verbatim(fmt.Sprintf("%#.50q", written)),
			"cause": text.Verbatim(strings.TrimPrefix(err.Error(), "toml: ")),
		})
	case err != nil:
		return errors.New(strings.TrimPrefix(err.Error(), "toml: "))
	case head.Format != nil && *head.Format != format:
		return text.Error("format: {given} does not exist; write format = {known}", text.Terms{"given": text.Count(*head.Format), "known": text.Count(format)})
	case head.Pitch > 0:
		return text.Error("has a pitch, so it is a belt's sheet and not a design; load it with --catalog")
	}
	return nil
}

// fileReader keeps each value as it was written, so that rpm = 1.450 is questioned as it is anywhere else.
type fileReader struct {
	parser   unstable.Parser
	settings []model.Setting
	lines    map[model.Key]int
	tables   counter
}

func (f *fileReader) read(content string) error {
	const mostEntries = 2000 // far more than 64 wheels or 100 moves need
	f.parser.Reset([]byte(content))
	f.tables = counter{}
	var at place
	for entries := 0; f.parser.NextExpression(); entries++ {
		node := f.parser.Expression()
		name, line := f.keyOf(node)
		var err error
		switch {
		case entries > mostEntries:
			return text.Error("line {line}: too many entries; a design has at most 64 wheels or 100 moves", text.Count(line))
		case node.Kind == unstable.ArrayTable && listNamed(name) != nil:
			at = f.begin(listNamed(name))
		case node.Kind != unstable.KeyValue:
			return text.Error("line {line}: {name}: unknown table; there are only [[wheel]] and [[move]]", text.Terms{
				"line": text.Count(line), "name": text.Verbatim(fmt.Sprintf("%.40s", name)),
			})
		case listNamed(name) != nil && node.Value().Kind == unstable.Array:
			err = f.inlineTables(listNamed(name), node.Value(), line)
		default:
			err = f.value(node, at)
		}
		if err != nil {
			return err
		}
	}
	return f.parser.Error()
}

// begin adds the wheel or the move even if its table is empty, so that it cannot be lost unnoticed.
func (f *fileReader) begin(l *list) place {
	at := f.tables.next(l)
	f.settings = append(f.settings, model.Setting{Key: at.key(string(l.blank.Key)), Value: l.blank.Value})
	return at
}

func (f *fileReader) inlineTables(l *list, array *unstable.Node, line int) error {
	for tables := array.Children(); tables.Next(); {
		if tables.Node().Kind != unstable.InlineTable || f.tables[l] > 100 {
			return text.Error("line {line}: {table}: give each a [[{table}]] table; a design has at most 64 wheels or 100 moves", text.Terms{
				"line": text.Count(line), "table": text.Verbatim(l.name),
			})
		}
		for at, entries := f.begin(l), tables.Node().Children(); entries.Next(); {
			if err := f.value(entries.Node(), at); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *fileReader) keyOf(node *unstable.Node) (name string, line int) {
	var parts []string
	for keys := node.Key(); keys.Next(); {
		parts = append(parts, string(keys.Node().Data))
		if line == 0 {
			line = f.parser.Shape(keys.Node().Raw).Start.Line
		}
	}
	return strings.ReplaceAll(strings.ToLower(strings.Join(parts, ".")), "-", "_"), line
}

func (f *fileReader) value(node *unstable.Node, at place) error {
	name, line := f.keyOf(node)
	key, value := at.key(name), string(node.Value().Data)
	repeated := f.lines[key] > 0
	f.lines[key] = line
	switch kind := node.Value().Kind; {
	case repeated:
		return model.NewInputError(key, text.New("is given twice"))
	case key == "format":
		return nil
	case kind == unstable.Integer, kind == unstable.Float:
		if input := model.InputFor(key); input == nil || input.Form != model.ProseForm {
			value = inDecimal(value)
		}
	case kind == unstable.Array, kind == unstable.InlineTable:
		return model.NewInputError(key, text.New("takes one number or one text in quotes, not a list or a table"))
	}
	f.settings = append(f.settings, model.Setting{Key: key, Value: value})
	return nil
}

// inDecimal takes off what only TOML allows in a number: 1_450, +20, 0x14, 0o24 and 0b10100.
func inDecimal(number string) string {
	if whole, err := strconv.ParseInt(number, 0, 64); err == nil {
		return strconv.FormatInt(whole, 10)
	}
	return strings.TrimPrefix(strings.ReplaceAll(number, "_", ""), "+")
}
