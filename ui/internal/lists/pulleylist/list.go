// Package pulleylist reads and writes a list of stock pulleys, as a spreadsheet saves it.
package pulleylist

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model/text"
)

// errNoHeader is the mistake of a text that is no pulley list.
var errNoHeader = text.Error("is no pulley list; its header must name the columns designation, profile, teeth, belt_width and max_bore")

// table is a list, opened below its header.
type table struct {
	rows   *csv.Reader
	line   int // of the header
	titles []string
}

func (t *table) next() (cells []string, line int, err error) {
	if cells, err = t.rows.Read(); err == nil {
		line, _ = t.rows.FieldPos(0)
	}
	return cells, line, err
}

// open finds the header under any title, comment or sep= line. It is nil if there is none.
func open(content string) *table {
	const mostTitleRows = 20
	for _, separator := range "\t;,|" {
		t := &table{rows: csv.NewReader(strings.NewReader(content))}
		t.rows.Comma, t.rows.FieldsPerRecord, t.rows.LazyQuotes = separator, -1, true
		for range mostTitleRows {
			if t.titles, t.line, _ = t.next(); isHeader(t.titles) {
				return t
			}
		}
	}
	return nil
}

// isHeader takes one with a column missing, but not that of a list of drives or of belts.
func isHeader(titles []string) bool {
	var named []string
	for _, title := range titles {
		if c, _ := columnOf(title); c != nil && c.required {
			named = append(named, c.name)
		}
	}
	return len(named) >= 4 || len(named) == 3 && slices.Contains(named, maxBore)
}

// Is tells a pulley list, sound or not, from any other text.
func Is(content string) bool { return open(content) != nil }

var titleWithUnit = regexp.MustCompile(`(?s)^(.*?)\s*[\[(]\s*(.*?)\s*[\])]$`)

func columnOf(title string) (c *column, unit string) {
	title = strings.TrimSpace(title)
	if parts := titleWithUnit.FindStringSubmatch(title); parts != nil {
		title, unit = parts[1], parts[2]
	}
	name := strings.Join(strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return strings.ContainsRune(" _-.\n", r) }), "_")
	name = strings.Replace(strings.TrimSuffix(name, "_mm"), "diameter", "dia", 1)
	if at := slices.IndexFunc(columns, func(c column) bool { return c.name == name }); at >= 0 {
		return &columns[at], unit
	}
	return nil, ""
}

// place is where a list has a column, and the unit in its title.
type place struct {
	*column
	at   int
	unit string
}

func mistake(line int, column string, cause error) error {
	return text.Error("line {line}, column {column}: {cause}", text.Terms{"line": text.Count(line), "column": text.Verbatim(column), "cause": text.Of(cause)})
}

func (t *table) places() (places []place, mistakes []error) {
	has := func(name string) bool {
		return slices.ContainsFunc(places, func(p place) bool { return p.name == name })
	}
	for at, title := range t.titles {
		switch c, unit := columnOf(title); {
		case c == nil:
		case has(c.name):
			mistakes = append(mistakes, mistake(t.line, c.name, text.Error("stands twice; remove one")))
		default:
			places = append(places, place{c, at, unit})
		}
	}
	for _, c := range columns {
		if c.required && !has(c.name) {
			mistakes = append(mistakes, mistake(t.line, c.name, text.Error("is missing from the header")))
		}
	}
	return places, mistakes
}

// Unread lists the titles of the columns that mean nothing to Parse.
func Unread(content string) (titles []string) {
	if t := open(content); t != nil {
		for _, title := range t.titles {
			if c, _ := columnOf(title); c == nil && strings.TrimSpace(title) != "" {
				titles = append(titles, title)
			}
		}
	}
	return titles
}

// Parse gives the pulleys of a list, or else all its mistakes.
func Parse(content string) (pulleys []catalog.StockPulley, mistakes []error) {
	t := open(content)
	if t == nil {
		return nil, []error{errNoHeader}
	}
	places, mistakes := t.places()
	if mistakes != nil {
		return nil, mistakes
	}
	for {
		cells, line, err := t.next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, append(mistakes, err)
		}
		if isRemark(cells) {
			continue
		}
		pulley, faults := t.pulley(cells, line, places)
		pulleys, mistakes = append(pulleys, pulley), append(mistakes, faults...)
	}
	switch {
	case mistakes != nil:
		return nil, mistakes
	case pulleys == nil:
		return nil, []error{text.Error("has a header but no pulleys below it")}
	}
	return pulleys, nil
}

// isRemark holds for an empty row and a comment, but not for a pulley that is called #12.
func isRemark(cells []string) bool {
	return strings.TrimSpace(strings.Join(cells, "")) == "" || strings.HasPrefix(cells[0], "# ") || len(cells) == 1 && strings.HasPrefix(cells[0], "#")
}

func (t *table) pulley(cells []string, line int, places []place) (pulley catalog.StockPulley, mistakes []error) {
	if len(cells) > len(t.titles) && strings.TrimSpace(strings.Join(cells[len(t.titles):], "")) != "" {
		return pulley, []error{text.Error(
			"line {line}: has {cells} cells but the header has {titles}; put quotes round a cell that holds the separator", text.Terms{
				"line": text.Count(line), "cells": text.Count(len(cells)), "titles": text.Count(len(t.titles)),
			})}
	}
	if at := slices.IndexFunc(cells, func(cell string) bool {
		return strings.Contains(cell, "\n") && strings.Count(cell, string(t.rows.Comma)) >= len(t.titles)-1
	}); at >= 0 {
		return pulley, []error{mistake(line, t.titles[min(at, len(t.titles)-1)], text.Error("a cell starts with a quote that is never closed"))}
	}
	cells = append(cells, make([]string, max(len(t.titles)-len(cells), 0))...)
	pulley.Own = true
	for _, p := range places {
		if err := p.read(&pulley, strings.Join(strings.Fields(cells[p.at]), " "), p.unit); err != nil {
			mistakes = append(mistakes, mistake(line, p.name, err))
		}
	}
	if err := findBush(&pulley); err != nil {
		mistakes = append(mistakes, mistake(line, taperBush, err))
	}
	if mistakes == nil {
		if name, err := impossible(&pulley); err != nil {
			mistakes = append(mistakes, mistake(line, name, err))
		}
	}
	return pulley, mistakes
}

// CSV writes pulleys as Parse reads them.
func CSV(pulleys []catalog.StockPulley) []byte {
	rows := make([][]string, len(pulleys)+1)
	for _, c := range columns {
		rows[0] = append(rows[0], c.name)
		for i := range pulleys {
			rows[i+1] = append(rows[i+1], c.write(&pulleys[i]))
		}
	}
	var out bytes.Buffer
	_ = csv.NewWriter(&out).WriteAll(rows) // a buffer takes all
	return out.Bytes()
}
