package catalog

import (
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// lineIndex maps a dotted key to its line. A table row is its key and its index: "rating.rows.3".
type lineIndex map[string]int

func keyLines(text string) lineIndex {
	index := lineIndex{}
	var parser unstable.Parser
	parser.Reset([]byte(text))
	// Offsets only grow, so lines are counted once.
	offset, line := 0, 1
	lineOf := func(node *unstable.Node) int {
		if next := int(node.Raw.Offset); next > offset {
			line += strings.Count(text[offset:next], "\n")
			offset = next
		}
		return line
	}
	table, repeats := "", map[string]int{}
	for parser.NextExpression() {
		expression := parser.Expression()
		var parts []string
		for key := expression.Key(); key.Next(); {
			parts = append(parts, string(key.Node().Data))
			lineOf(key.Node())
		}
		name := strings.Join(parts, ".")
		switch expression.Kind {
		case unstable.Table:
			table, index[name] = name+".", line
		case unstable.ArrayTable:
			numbered := name + "." + strconv.Itoa(repeats[name])
			repeats[name]++
			table, index[numbered] = numbered+".", line
		default:
			index[table+name] = line
			if value := expression.Value(); value.Kind == unstable.String {
				index.addText(table+name, string(value.Data), line+strings.Count(string(parser.Raw(value.Raw)), "\n"))
			}
			rows := expression.Value().Children()
			for i := 0; rows.Next(); i++ {
				row := rows.Node()
				if row.Kind == unstable.Integer {
					index[table+name+"."+strconv.Itoa(i)] = lineOf(row)
				} else if first := row.Child(); first != nil {
					index[table+name+"."+strconv.Itoa(i)] = lineOf(first)
				}
			}
		}
	}
	return index
}

// addText numbers the lines of a table that is written as text. Its heading is row -1.
func (index lineIndex) addText(key, text string, lastLine int) {
	line, row := lastLine-strings.Count(text, "\n"), -1
	for words := range strings.Lines(text) {
		if strings.TrimSpace(words) != "" {
			index[key+"."+strconv.Itoa(row)] = max(line, index[key])
			row++
		}
		line++
	}
}

// of falls back on the enclosing table for a key that is missing.
func (index lineIndex) of(key string) int {
	for {
		dot := strings.LastIndexByte(key, '.')
		if line, ok := index[key]; ok || dot < 0 {
			return line
		}
		key = key[:dot]
	}
}
