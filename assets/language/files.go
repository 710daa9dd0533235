package language

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
)

const english = "en"

//go:embed *.toml
var files embed.FS

// readers has each language by its code. A file is read when it is first needed.
var readers = func() map[string]func() *Language {
	all := map[string]func() *Language{}
	names, _ := fs.Glob(files, "*.toml")
	for _, name := range names {
		code := strings.TrimSuffix(name, ".toml")
		all[code] = sync.OnceValue(func() *Language {
			l, err := read(code)
			if err != nil {
				panic(fmt.Sprintf("%s: %v", name, err)) // the files are embedded, and a test reads them
			}
			return l
		})
	}
	return all
}()

func read(code string) (*Language, error) {
	var file struct {
		Title        string
		DecimalComma bool `toml:"decimal_comma"`
		Names        map[string][]string
	}
	content, err := files.ReadFile(code + ".toml")
	if err != nil {
		return nil, err
	}
	head, _, _ := bytes.Cut(content, []byte("\n[phrases."))
	phrases, err := readPhrases(content[len(head):])
	err = errors.Join(err, toml.Unmarshal(head, &file))
	translate := func(phrase Phrase) string {
		if words, known := phrases[string(phrase)]; known {
			return words
		}
		return string(phrase)
	}
	return &Language{Translate: translate, DecimalComma: file.DecimalComma, Names: file.Names, code: code, title: file.Title}, err
}

// readPhrases ignores the groups, which only help a translator. It does without the decoder, whose
// search for repeated keys would double a command's time; a test does that search.
func readPhrases(groups []byte) (map[string]string, error) {
	phrases := map[string]string{}
	var parser unstable.Parser
	for parser.Reset(groups); parser.NextExpression(); {
		if line := parser.Expression(); line.Kind == unstable.KeyValue {
			key := line.Key()
			key.Next()
			phrases[string(key.Node().Data)] = string(line.Value().Data)
		}
	}
	return phrases, parser.Error()
}

// Codes lists the languages, with English first.
func Codes() []string { return append([]string{english}, slices.Sorted(maps.Keys(readers))...) }

// Named gives the language of a code or a locale, such as "de" or "it_CH.UTF-8".
func Named(name string) (*Language, error) {
	code := strings.ToLower(strings.TrimSpace(name))
	if end := strings.IndexAny(code, "_-.@"); end >= 0 {
		code = code[:end]
	}
	switch {
	case code == english:
		return nil, nil
	case readers[code] == nil:
		return nil, Error("{value} is not one of {choices}").With(Terms{"value": strconv.Quote(name), "choices": strings.Join(Codes(), ", ")})
	}
	return readers[code](), nil
}

// All lists the languages in the order of Codes.
func All() []*Language {
	all := []*Language{nil}
	for _, code := range Codes()[1:] {
		all = append(all, readers[code]())
	}
	return all
}

// Following is the language so many places on in the list, which goes round.
func (l *Language) Following(places int) *Language {
	all := All()
	return all[(slices.Index(all, l)+places%len(all)+len(all))%len(all)]
}
