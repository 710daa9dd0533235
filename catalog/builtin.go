package catalog

import (
	"fmt"
	"runtime"
	"strings"
	"sync"

	"pitchline/assets"
)

// Builtin gives the belts that ship with the program.
func Builtin() *Catalog { return builtin() }

// The sheets are compiled in and checked by the tests, so an error here is a bug.
var builtin = sync.OnceValue(func() *Catalog {
	files, err := assets.Sheets.ReadDir("sheets")
	if err != nil {
		panic(err)
	}
	sheets := make([]lazyBelt, len(files))
	byID := make(map[string]lazyBelt, len(files))
	for i, file := range files {
		sheets[i] = sync.OnceValue(func() *Belt { return readBuiltin(file.Name()) })
		byID[strings.TrimSuffix(file.Name(), ".toml")] = sheets[i] // a file is named for its id
	}
	return new(Catalog).holding(byID, nil, func() []*Belt {
		belts := readAll(sheets)
		sortForBrowsing(belts)
		return belts
	})
})

func readBuiltin(name string) *Belt {
	content, err := assets.Sheets.ReadFile("sheets/" + name)
	if err != nil {
		panic(err)
	}
	text := string(content)
	file, mistakes := decodeBuiltin(text)
	if mistakes != nil {
		panic(fmt.Sprintf("%s: %v", name, mistakes))
	}
	return file.belt(text)
}

// readAll shares the sheets out among the cores.
func readAll(sheets []lazyBelt) []*Belt {
	belts, cores := make([]*Belt, len(sheets)), runtime.GOMAXPROCS(0)
	var readers sync.WaitGroup
	for first := range min(cores, len(sheets)) {
		readers.Go(func() {
			for i := first; i < len(sheets); i += cores {
				belts[i] = sheets[i]()
			}
		})
	}
	readers.Wait()
	return belts
}
