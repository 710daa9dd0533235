package serve

import (
	"crypto/rand"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"pitchline/model/text"
)

const (
	handleLife = 15 * time.Minute
	// The limit for one visit keeps it from pushing out the handles of others.
	mostHandles, mostHandlesOfVisit = 4096, 16
)

var handlePattern = regexp.MustCompile(`^\+[a-z2-7]{14}$`)

// IsHandle reports whether a word has the form of a handle.
func IsHandle(word string) bool { return handlePattern.MatchString(word) }

// handles are short names for share codes, kept in memory. Whoever knows one may use it, as an
// anonymous visitor comes back on another connection; 70 random bits keep it from being guessed.
type handles struct {
	mu     sync.Mutex
	issued []handle // the oldest first
}

type handle struct {
	name, code string
	expires    time.Time
}

// issuer gives the function with which one visit gets handles.
func (h *handles) issuer() func(code string) string {
	var own []string
	return func(code string) string {
		h.mu.Lock()
		defer h.mu.Unlock()
		now, name, retired := time.Now(), "+"+strings.ToLower(rand.Text()[:14]), ""
		own = append(own, name)
		if len(own) > mostHandlesOfVisit {
			retired, own = own[0], own[1:]
		}
		h.issued = slices.DeleteFunc(h.issued, func(old handle) bool { return old.name == retired || now.After(old.expires) })
		if len(h.issued) == mostHandles {
			h.issued = slices.Delete(h.issued, 0, 1)
		}
		h.issued = append(h.issued, handle{name, code, now.Add(handleLife)})
		return name
	}
}

func (h *handles) code(name string) (string, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	at := slices.IndexFunc(h.issued, func(issued handle) bool { return issued.name == name })
	if at < 0 || time.Now().After(h.issued[at].expires) {
		return "", text.Error("{handle} is mistyped or has expired, as a handle lasts {count} minutes; press x in the designer for a new command", text.Terms{
			"handle": text.Verbatim(name), "count": text.Count(handleLife / time.Minute),
		})
	}
	return h.issued[at].code, nil
}
