package designfile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"pitchline/model"
)

// Update gives a design file's text with only those lines changed that must be for it to hold d.
func Update(text string, d model.Design) []byte {
	old, err := Parse(text)
	if err != nil {
		return TOML(d)
	}
	e := editor{text: text, newline: "\n"}
	if strings.Contains(text, "\r\n") {
		e.newline = "\r\n"
	}
	if old.Equal(d) {
		return []byte(text)
	}
	if !strings.HasSuffix(text, "\n") {
		e.text += e.newline
	}
	head, tables := tablesOf(e.text)
	was, now := linesOf(old), linesOf(d)
	e.changeTable(head, was[nil][0], now[nil][0])
	for _, l := range lists {
		if len(tables[l]) == len(was[l]) {
			e.changeList(l, tables[l], was[l], now[l])
		}
	}
	updated := e.result()
	if got, err := Parse(updated); err == nil && got.Equal(d) {
		return []byte(updated)
	}
	// A form that cannot be edited in place, such as wheel.1.x = 0, is written afresh under its comments.
	return []byte(commentsIn(e.text, e.newline) + strings.ReplaceAll(string(TOML(d)), "\n", e.newline))
}

// line is a key with its value as TOML.
type line struct{ name, value string }

// linesOf gives the lines of each list's tables, and under nil the design's own.
func linesOf(d model.Design) map[*list][][]line {
	tables, last := map[*list][][]line{nil: {nil}}, place{}
	for _, setting := range d.Settings() {
		at, name := splitKey(setting.Key)
		if at != last {
			tables[at.list], last = append(tables[at.list], nil), at
		}
		lines := &tables[at.list][len(tables[at.list])-1]
		*lines = append(*lines, line{name, literal(setting)})
	}
	return tables
}

func valueOf(lines []line, name string) string {
	if i := slices.IndexFunc(lines, func(l line) bool { return l.name == name }); i >= 0 {
		return lines[i].value
	}
	return ""
}

// entry and table say where things stand in the text, in bytes.
type entry struct {
	name              string
	start, value, end int
}

type table struct {
	entries    []entry
	start, end int // from the header or the opening brace to the end of the last value
	inline     bool
}

func tablesOf(text string) (head table, listed map[*list][]table) {
	listed = map[*list][]table{}
	var f fileReader
	f.parser.Reset([]byte(text))
	add := func(t *table, node *unstable.Node) {
		name, _ := f.keyOf(node)
		value := node.Value().Raw
		t.end = int(value.Offset + value.Length)
		t.entries = append(t.entries, entry{name, keyStart(node), int(value.Offset), t.end})
	}
	for current := &head; f.parser.NextExpression(); {
		node := f.parser.Expression()
		name, _ := f.keyOf(node)
		switch l := listNamed(name); {
		case node.Kind == unstable.ArrayTable:
			listed[l] = append(listed[l], table{start: lineStart(text, keyStart(node)), end: keyStart(node)})
			current = &listed[l][len(listed[l])-1]
		case node.Value().Kind == unstable.Array:
			for tables := node.Value().Children(); tables.Next(); {
				start := int(tables.Node().Raw.Offset)
				inline := table{start: start, end: start + 1, inline: true}
				for entries := tables.Node().Children(); entries.Next(); {
					add(&inline, entries.Node())
				}
				listed[l] = append(listed[l], inline)
			}
		default:
			add(current, node)
		}
	}
	return head, listed
}

func keyStart(node *unstable.Node) int {
	keys := node.Key()
	keys.Next()
	return int(keys.Node().Raw.Offset)
}

func lineStart(text string, at int) int { return strings.LastIndexByte(text[:at], '\n') + 1 }
func lineEnd(text string, at int) int   { return at + strings.IndexByte(text[at:], '\n') + 1 }

// stringOrComment finds strings too, as a # in one starts no comment. The parser does not give the comments within a list.
var stringOrComment = regexp.MustCompile(`(?s)"""(?:\\.|[^\\])*?"{3,5}|'''.*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|#[^\r\n]*`)

func commentsIn(text, newline string) string {
	var comments strings.Builder
	for _, found := range stringOrComment.FindAllString(text, -1) {
		if found[0] == '#' {
			comments.WriteString(strings.TrimSpace(found) + newline)
		}
	}
	return comments.String()
}

// editor gathers replacements, so that positions in the old text hold until the end.
type editor struct {
	text, newline string
	splices       []splice
}

type splice struct {
	start, end int
	text       string
}

func (e *editor) put(start, end int, text string) {
	e.splices = append(e.splices, splice{start, end, text})
}

func (e *editor) result() string {
	slices.SortStableFunc(e.splices, func(a, b splice) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	var out strings.Builder
	at := 0
	for _, s := range e.splices {
		out.WriteString(e.text[at:max(at, s.start)] + s.text)
		at = max(at, s.end)
	}
	return out.String() + e.text[at:]
}

// drop removes all but the comments.
func (e *editor) drop(start, end int) { e.put(start, end, commentsIn(e.text[start:end], e.newline)) }

func (e *editor) dropLines(start, end int) { e.drop(lineStart(e.text, start), lineEnd(e.text, end)) }

// dropItem removes an item of a list in brackets or braces, with the comma after it.
func (e *editor) dropItem(start, end int) {
	if rest, hasComma := strings.CutPrefix(strings.TrimLeft(e.text[end:], " \t"), ","); hasComma {
		end = len(e.text) - len(strings.TrimLeft(rest, " \t"))
	}
	e.drop(start, end)
}

func (e *editor) changeTable(t table, was, now []line) {
	var kept []entry
	for _, en := range t.entries {
		switch value := valueOf(now, en.name); {
		case value == valueOf(was, en.name):
			kept = append(kept, en)
		case value != "":
			kept = append(kept, en)
			e.put(en.value, en.end, value)
		case !t.inline:
			e.dropLines(en.start, en.end)
		case en.end == t.end && len(kept) > 0:
			e.drop(kept[len(kept)-1].end, en.end)
		default:
			e.dropItem(en.start, en.end)
		}
	}
	for _, l := range now {
		switch {
		case l.value == valueOf(was, l.name), slices.ContainsFunc(kept, func(en entry) bool { return en.name == l.name }):
		case !t.inline:
			e.put(lineEnd(e.text, t.end), lineEnd(e.text, t.end), l.name+" = "+l.value+e.newline)
		case len(kept) == 0:
			kept = append(kept, entry{})
			e.put(t.end, t.end, l.name+" = "+l.value)
		default:
			e.put(t.end, t.end, ", "+l.name+" = "+l.value)
		}
	}
}

// changeList pairs the tables up from both ends, so that one that is added or removed
// leaves the lines of the others alone.
func (e *editor) changeList(l *list, tables []table, was, now [][]line) {
	same := 0
	for same < min(len(was), len(now)) && slices.Equal(was[len(was)-1-same], now[len(now)-1-same]) {
		same++
	}
	was, now = was[:len(was)-same], now[:len(now)-same]
	for i := range max(len(was), len(now)) {
		switch {
		case i >= len(was):
			e.addTable(l.name, tables, len(was), now[i])
		case i < len(now):
			e.changeTable(tables[i], was[i], now[i])
		case tables[i].inline:
			e.dropItem(tables[i].start, e.afterBrace(tables[i]))
		default:
			e.dropLines(tables[i].start, tables[i].end)
		}
	}
}

var upToBrace = regexp.MustCompile(`^(?:#.*\n|[^#}])*}`)

func (e *editor) afterBrace(t table) int { return t.end + len(upToBrace.FindString(e.text[t.end:])) }

func (e *editor) addTable(name string, tables []table, after int, lines []line) {
	var pairs []string
	for _, l := range lines {
		pairs = append(pairs, l.name+" = "+l.value)
	}
	at, text := len(e.text), e.newline+"[["+name+"]]"+e.newline+strings.Join(pairs, e.newline)+e.newline
	inline := "{ " + strings.Join(pairs, ", ") + " }"
	switch {
	case len(tables) == 0:
	case tables[0].inline && after < len(tables):
		at, text = tables[after].start, inline+", "
	case tables[0].inline:
		at, text = e.afterBrace(tables[after-1]), ", "+inline
	case after > 0:
		at = lineEnd(e.text, tables[after-1].end)
	default:
		at = tables[0].start
	}
	e.put(at, at, text)
}
