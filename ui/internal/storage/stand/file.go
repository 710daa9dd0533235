package stand

import (
	"cmp"
	"encoding/hex"
	"errors"
	"image/color"
	"maps"
	"net/mail"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/textfile"
)

// format is the newest version of the file.
const format = "1"

// longestText, in characters, keeps a line of the letterhead legible.
const longestText = 80

// Load reads and checks a stand file and its logo. The error names each mistake with its line.
func Load(path string, cat *catalog.Catalog) (*Stand, error) {
	content, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	r := &reader{path: path, catalog: cat}
	r.read(content)
	if r.mistakes != nil {
		return nil, text.Reworded(text.Join("\n", r.mistakes...))
	}
	return &r.stand, nil
}

type reader struct {
	path     string
	catalog  *catalog.Catalog
	stand    Stand
	mistakes []text.Text
}

func (r *reader) refuse(line int, err error) {
	r.mistakes = append(r.mistakes, text.New("{path}: line {line}: {cause}", text.Terms{
		"path": text.Verbatim(r.path), "line": text.Count(line), "cause": text.Of(err),
	}))
}

// setters has a way to take the value of each key.
func (r *reader) setters() map[string]func(*unstable.Node) error {
	keep := func(field *string) func(*unstable.Node) error {
		return asText(func(value string) (err error) {
			*field, err = oneLine(value)
			return err
		})
	}
	return map[string]func(*unstable.Node) error{
		"format": checkFormat, "name": asText(r.setName), "address": keep(&r.stand.Address), "phone": keep(&r.stand.Phone), "web": keep(&r.stand.Web),
		"email": asText(r.setEmail), "logo": asText(r.setLogo), "colour": asText(r.setColour), "makers": r.setMakers, "language": asText(r.setLanguage),
	}
}

func (r *reader) read(content string) {
	// Decoding finds all that is not TOML; the parser then gives each key's line.
	if err := toml.Unmarshal([]byte(content), &struct{}{}); err != nil {
		line := 1
		if broken, is := errors.AsType[*toml.DecodeError](err); is {
			line, _ = broken.Position()
		}
		r.refuse(line, text.Error("not valid TOML: {cause} (text takes straight quotes)", text.Verbatim(strings.TrimPrefix(err.Error(), "toml: "))))
		return
	}
	var parser unstable.Parser
	setters, given := r.setters(), map[string]bool{}
	for parser.Reset([]byte(content)); parser.NextExpression(); {
		expression, line := parser.Expression(), 0
		var parts []string
		for part := expression.Key(); part.Next(); {
			parts, line = append(parts, string(part.Node().Data)), parser.Shape(part.Node().Raw).Start.Line
		}
		key := strings.Join(parts, ".")
		given[key] = true
		if expression.Kind != unstable.KeyValue {
			r.refuse(line, text.Error("a stand file has no tables; remove this line"))
		} else if set := setters[key]; set == nil {
			r.refuse(line, text.Error("{key} is not a key; use one of {keys}", text.Terms{
				"key": text.Quoted(key, 40), "keys": text.Verbatim(strings.Join(slices.Sorted(maps.Keys(setters)), ", ")),
			}))
		} else if err := set(expression.Value()); err != nil {
			r.refuse(line, text.At(text.Verbatim(key), err))
		}
	}
	if !given["format"] {
		r.refuse(1, text.Error("format: is missing; begin the file with format = {number}", text.Verbatim(format)))
	}
	if !given["name"] {
		r.refuse(1, text.Error("name: is missing; give the company's name"))
	}
}

func checkFormat(value *unstable.Node) error {
	if value.Kind != unstable.Integer || string(value.Data) != format {
		return text.Error("this Pitchline reads format = {number}; a higher number needs a newer version", text.Verbatim(format))
	}
	return nil
}

func asText(set func(string) error) func(*unstable.Node) error {
	return func(value *unstable.Node) error {
		if value.Kind != unstable.String {
			return text.Error("must be text in straight quotes")
		}
		return set(strings.TrimSpace(string(value.Data)))
	}
}

func oneLine(value string) (string, error) {
	switch {
	case utf8.RuneCountInString(value) > longestText:
		return "", text.Error("is too long; give at most {number} characters", text.Count(longestText))
	case strings.ContainsFunc(value, unicode.IsControl):
		return "", text.Error("must be one line, with no control character")
	}
	return strings.TrimSpace(plaintext.Line(value)), nil
}

func (r *reader) setName(value string) (err error) {
	if r.stand.Name, err = oneLine(value); err == nil && r.stand.Name == "" {
		return text.Error("is empty; give the company's name")
	}
	return err
}

func (r *reader) setEmail(value string) (err error) {
	if r.stand.Email, err = oneLine(value); err != nil || value == "" {
		return err
	}
	_, domain, _ := strings.Cut(value, "@")
	if parsed, err := mail.ParseAddress(value); err != nil || parsed.Address != r.stand.Email || !strings.Contains(domain, ".") {
		return text.Error("{value} is not one e-mail address, such as {example}", text.Terms{
			"value": text.Quoted(value, longestText), "example": text.Verbatim("sales@example.com"),
		})
	}
	return nil
}

func (r *reader) setLanguage(value string) error {
	chosen, err := language.Named(value)
	r.stand.Language = chosen.Code()
	return err
}

func (r *reader) setColour(value string) error {
	digits, isMarked := strings.CutPrefix(value, "#")
	rgb, err := hex.DecodeString(digits)
	if !isMarked || err != nil || len(rgb) != 3 {
		return text.Error("{value} is not a colour; give red, green and blue as in {example}", text.Terms{
			"value": text.Quoted(value, 20), "example": text.Verbatim(`"#00798c"`),
		})
	}
	r.stand.Colour = &color.RGBA{rgb[0], rgb[1], rgb[2], 0xff}
	return nil
}

func (r *reader) setLogo(name string) (err error) {
	if !filepath.IsAbs(name) {
		name = filepath.Join(filepath.Dir(r.path), name)
	}
	if r.stand.Logo, err = loadLogo(name); err != nil {
		return text.At(text.Verbatim(name), err)
	}
	return nil
}

func (r *reader) setMakers(list *unstable.Node) (err error) {
	if list.Kind != unstable.Array || list.Child() == nil {
		return text.Error("must be a list of one or more, such as {example}; leave the key out for all", text.Verbatim(`["Elatech"]`))
	}
	add := asText(func(maker string) error {
		limited, err := r.catalog.OfMaker(maker)
		if err == nil {
			r.stand.Makers = append(r.stand.Makers, limited.Makers()...)
		}
		return err
	})
	for item := list.Children(); item.Next(); {
		err = cmp.Or(err, add(item.Node()))
	}
	return err
}
