package ownsheet

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// tree is a decoded TOML table. Its values are text, bools, float64s, lists and further tables.
// A key with dots reaches into those.
type tree map[string]any

// copied also brings a value to the types that a tree holds.
func copied(value any) any {
	switch value := value.(type) {
	case map[string]any:
		return copied(tree(value))
	case tree:
		table := tree{}
		for key, inner := range value {
			table[key] = copied(inner)
		}
		return table
	case []any:
		return listOf(value)
	case []string:
		return listOf(value)
	case []float64:
		return listOf(value)
	case [][]float64:
		return listOf(value)
	case int64:
		return float64(value)
	}
	return value
}

func listOf[T any](items []T) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = copied(item)
	}
	return list
}

func (t tree) get(key string) any {
	first, rest, isDeeper := strings.Cut(key, ".")
	if !isDeeper {
		return t[key]
	}
	inner, _ := t[first].(tree)
	return inner.get(rest)
}

// set takes nil for leaving a key out. A table goes with its last key.
func (t tree) set(key string, value any) {
	first, rest, isDeeper := strings.Cut(key, ".")
	switch {
	case isDeeper:
		inner, has := t[first].(tree)
		if !has {
			inner = tree{}
		}
		inner.set(rest, value)
		if t[first] = inner; len(inner) == 0 {
			delete(t, first)
		}
	case value == nil:
		delete(t, key)
	default:
		t[key] = copied(value)
	}
}

func (t tree) list(key string) []any {
	list, _ := t.get(key).([]any)
	return list
}

func figuresOf(value any) (figures []float64) {
	list, _ := value.([]any)
	for _, item := range list {
		if figure, is := item.(float64); is {
			figures = append(figures, figure)
		}
	}
	return figures
}

func (t tree) rows(key string) (rows [][]float64) {
	for _, row := range t.list(key) {
		rows = append(rows, figuresOf(row))
	}
	return rows
}

var leadingKeys = []string{"format", "id", "maker", "range", "profile"}

// write lays a table out as a person would: its own keys first, and a line for each row of figures.
func (t tree) write(out *strings.Builder, path string) {
	var tables strings.Builder
	rest := slices.DeleteFunc(slices.Sorted(maps.Keys(t)), func(key string) bool { return slices.Contains(leadingKeys, key) })
	for _, key := range slices.Concat(leadingKeys, rest) {
		list, _ := t[key].([]any)
		switch inner, isTable := t[key].(tree); {
		case t[key] == nil:
		case isTable:
			if key != "cord" { // which holds only tables
				fmt.Fprintf(&tables, "\n[%s]\n", path+key)
			}
			inner.write(&tables, path+key+".")
		case slices.ContainsFunc(list, is[tree]):
			for _, item := range list {
				fmt.Fprintf(&tables, "\n[[%s]]\n", path+key)
				item.(tree).write(&tables, path+key+".")
			}
		case key == "cells":
			fmt.Fprintf(out, "cells = '''\n%s'''\n", t[key])
		default:
			fmt.Fprintf(out, "%s = %s\n", key, written(t[key]))
		}
	}
	out.WriteString(tables.String())
}

func is[T any](value any) bool {
	_, ok := value.(T)
	return ok
}

func written(value any) string {
	switch value := value.(type) {
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case []any:
		items := make([]string, len(value))
		for i, item := range value {
			items[i] = written(item)
		}
		if slices.ContainsFunc(value, is[[]any]) {
			return "[\n  " + strings.Join(items, ",\n  ") + ",\n]"
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out) // TOML has JSON's escapes
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // text or a bool
	return strings.TrimSpace(out.String())
}
