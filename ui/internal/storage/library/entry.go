package library

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
)

// Entry is a file of the library. It does not change once a scan has given it out.
type Entry struct {
	Path    string // below the library's folder, with slashes
	Problem error  // why it cannot be opened; then at most the name is known

	Name, Customer, Machine, Notes string
	Belt                           text.Text // the order code, or the marking that the file has

	stamp   *stamp // nil for what is no ordinary file
	sortKey string // the folded path, made so that "pump 9" comes before "pump 10"
	// These are folded: the path, what the design is called, and all that a search looks at.
	place, searched string
	labels          []string
}

// Title is the path without its ending.
func (e *Entry) Title() string { return withoutEnding(e.Path) }

func (e *Entry) stem() string { return path.Base(e.Title()) }

// fullName opens this entry and no other.
func (e *Entry) fullName() text.Text { return text.Verbatim(prefix + e.Path) }

// Fault is the Problem under the file's name.
func (e *Entry) Fault() error { return text.At(e.fullName(), e.Problem) }

func (e *Entry) describe(written model.Design, r *model.Result) {
	e.Name, e.Customer, e.Machine, e.Notes = written.Name, written.Customer, written.Machine, written.Notes
	if e.Belt = r.OrderText(); e.Belt == nil {
		e.Belt = text.Verbatim(r.Belt.Name())
	}
	if written.Belt != r.Belt.ID { // it may mean several makers' belts, of which the weakest was rated
		e.Belt = text.Verbatim(strings.ToUpper(written.Belt))
	}
	// Whatever the maker's order code, the trade writes 16 T5/455, often without the space.
	marking := fmt.Sprintf("%g%s/%.0f", r.Width.MM, r.Belt.Profile, float64(r.BeltTeeth)*r.Belt.Pitch)
	e.index(e.Customer, e.Machine, e.Notes, written.Belt, r.OrderCode(), r.Belt.ID, r.Belt.Maker, r.Belt.Name(), marking)
}

var digits = regexp.MustCompile(`[0-9]+`)

func (e *Entry) index(texts ...string) {
	e.place, e.labels = fold(e.Title()), []string{fold(e.stem()), fold(e.Name)}
	e.searched = foldBothWays(strings.Join(append(texts, e.Title(), e.Name), " "))
	e.sortKey = digits.ReplaceAllStringFunc(e.place, func(number string) string { return string(rune('0'+min(len(number), 9))) + number })
}

// inOrder puts Pump 2 before Pump 10.
func inOrder(a, b *Entry) int {
	return cmp.Or(strings.Compare(a.sortKey, b.sortKey), strings.Compare(a.Path, b.Path))
}
