package catalog

import (
	"errors"
	"sync"
	"testing"
)

func TestEveryBuiltinBeltIsFoundByItsIDFromAnyGoroutine(t *testing.T) {
	var readers sync.WaitGroup
	for range 4 {
		readers.Go(func() {
			for _, listed := range Builtin().Belts() {
				if found, err := Builtin().Belt(listed.ID); found != listed {
					t.Errorf("%s: its file has another name: %v", listed.ID, err)
				}
			}
		})
	}
	readers.Wait()
}

func TestAnIDIsLookedUpWithoutReadingOtherSheets(t *testing.T) {
	wanted := belt(t, "isync-t5")
	c := new(Catalog).holding(map[string]lazyBelt{
		wanted.ID: func() *Belt { return wanted },
		"other":   func() *Belt { t.Error("another sheet is read"); return nil },
	}, nil, func() []*Belt { t.Error("all sheets are read"); return nil })
	c = c.Replacing(belt(t, "isync-t10")).Barring("broken", errors.New("broken"))
	if m, err := c.Read("isync-t5"); err != nil || m.Belts[0] != wanted {
		t.Error(m, err)
	}
}
