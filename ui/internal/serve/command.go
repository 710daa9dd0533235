package serve

import (
	"regexp"
	"strings"
	"unicode"

	"pitchline/model/text"
)

var laterFlag = regexp.MustCompile(`\s--[a-z]`)

// splitCommand splits as a POSIX shell does. The SSH library's splitter hides an open quote and
// drops an empty word, and either would let one flag swallow the next.
func splitCommand(command string) (args []string, err error) {
	for rest := []rune(command); len(rest) > 0; {
		if unicode.IsSpace(rest[0]) {
			rest = rest[1:]
			continue
		}
		var word string
		word, rest, err = cutWord(rest)
		if err != nil {
			return nil, text.Error(`command: {cause}; the server reads quotes after your own shell has, so quote twice, as in --customer "\"O'Neill\""`,
				text.Of(err))
		}
		args = append(args, word)
	}
	return args, nil
}

func cutWord(typed []rune) (word string, rest []rune, err error) {
	var read strings.Builder
	for rest = typed; len(rest) > 0 && !unicode.IsSpace(rest[0]); {
		switch next := rest[0]; next {
		case '\\':
			if len(rest) == 1 {
				return "", nil, text.Error("ends in a backslash")
			}
			read.WriteRune(rest[1])
			rest = rest[2:]
		case '\'', '"':
			quoted, after, closed := cutQuoted(rest)
			// In O'Neill --power 20 --name D'Arcy the quotes pair up by accident.
			insideWord := read.Len() > 0 && !strings.HasSuffix(read.String(), "=")
			if !closed || insideWord && laterFlag.MatchString(quoted) {
				return "", nil, text.Error("the quote {quote} in {word} is left open", text.Terms{
					"quote": text.Verbatim(string(next)), "word": text.Quoted(strings.Fields(string(typed))[0], 40),
				})
			}
			read.WriteString(quoted)
			rest = after
		default:
			read.WriteRune(next)
			rest = rest[1:]
		}
	}
	return read.String(), rest, nil
}

// cutQuoted reads from the quote that the text starts with to its partner.
func cutQuoted(text []rune) (quoted string, rest []rune, closed bool) {
	var read strings.Builder
	for quote, i := text[0], 1; i < len(text); i++ {
		if text[i] == quote {
			return read.String(), text[i+1:], true
		}
		if quote == '"' && text[i] == '\\' && i+1 < len(text) && strings.ContainsRune(`"\`, text[i+1]) {
			i++
		}
		read.WriteRune(text[i])
	}
	return "", nil, false
}
