package batch

import (
	"cmp"
	"slices"
	"strings"
)

// resultPrefix goes before a result's title until no column of the list has that title.
const resultPrefix = "result_"

// hallmarks are results that hardly anyone would put in a list of their own.
var hallmarks = strings.Fields("limited_by path_length_mm size_cm3 tooth_force_n cord_allowable_n capacity_force_n breaking_safety mounting_slack_mm load_checked")

func isResultTitle(title string) bool {
	return slices.ContainsFunc(resultColumns, func(c resultColumn) bool { return c.title == stemOf(title) })
}

func stemOf(title string) string {
	stem := strings.TrimSpace(title)
	for strings.HasPrefix(stem, resultPrefix) {
		stem = stem[len(resultPrefix):]
	}
	return stem
}

// earlierResults finds the columns that an earlier run added, though some were moved or deleted since.
func earlierResults(columns []column) (results []int) {
	places := map[string][]int{}
	for i, c := range columns {
		stem := stemOf(c.title)
		places[stem] = append(places[stem], i)
	}
	found, start := 0, len(columns)
	for _, stem := range hallmarks {
		if at := places[stem]; at != nil {
			found, start = found+1, min(start, at[len(at)-1])
		}
	}
	for _, at := range places["verdict"] {
		if slices.Contains(places["rules"], at+1) {
			found, start = found+2, min(start, at)
		}
	}
	if found < 3 && (found < 2 || places["verdict"] == nil) {
		return nil
	}
	// The first release added its results once more each time.
	runs := max(len(places["limited_by"]), 1)
	if runs > 1 {
		start = places["limited_by"][0]
	}
	for _, result := range resultColumns {
		mayBeOwn := result.title == "out_rpm" // a list may have had it before it was a result
		at := slices.DeleteFunc(places[result.title], func(i int) bool { return (columns[i].input != nil || mayBeOwn) && i < start || columns[i].byHand })
		// Of two with one stem, ours is the one that gave way with a prefix.
		slices.SortStableFunc(at, func(a, b int) int { return cmp.Compare(len(columns[b].title), len(columns[a].title)) })
		results = append(results, at[:min(len(at), runs)]...)
	}
	return results
}
