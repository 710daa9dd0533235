package parts

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"pitchline/assets/language"
)

// The sorts that need a closer name are translated too, so that they get the same advice.
func TestEachLanguageNamesEveryMachineAndSideOnce(t *testing.T) {
	want := []string{"inside", "back", "conveyor", "saw", "compressor"}
	for _, group := range machines() {
		want = append(want, group.names...)
	}
	slices.Sort(want)
	want = slices.Compact(want)
	for _, l := range language.All()[1:] {
		if got := slices.Sorted(maps.Keys(l.Names)); !slices.Equal(got, want) {
			t.Errorf("%s names %q, want %q", l.Code(), got, want)
		}
		meanings := map[string]string{}
		for word, names := range l.Names {
			for _, name := range names {
				name = strings.ToLower(name)
				if meanings[name] != "" || name != word && slices.Contains(want, name) {
					t.Errorf("%s: %q has another meaning than %s", l.Code(), name, word)
				}
				meanings[name] = word
			}
		}
	}
}
