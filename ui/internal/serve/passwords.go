package serve

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net"
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/crypto/bcrypt"
	gossh "golang.org/x/crypto/ssh"
	"golang.org/x/time/rate"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

var userPattern = regexp.MustCompile(`^\w[\w.-]{0,39}$`)

// readPasswords reads lines of user:hash, as htpasswd -B writes them too.
func readPasswords(path string) (map[string]string, error) {
	content, err := textfile.Read(path)
	hashes := map[string]string{}
	for i, line := range strings.Split(content, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		user, hash, _ := strings.Cut(line, ":")
		if _, err := bcrypt.Cost([]byte(hash)); err != nil {
			return nil, text.Error("{path}: line {line}: is not a user, a colon and a bcrypt hash", text.Terms{
				"path": text.Verbatim(path), "line": text.Count(i + 1),
			})
		}
		hashes[user] = hash
	}
	return hashes, err
}

// SetPassword adds a user to a password file, or changes the user's password.
func SetPassword(path, user, password string) error {
	const shortest, longest = 8, 72
	if !userPattern.MatchString(user) || user == guest {
		return text.Error(`user: {name} cannot be used; give up to 40 letters, digits and . _ -, other than "{guest}"`, text.Terms{
			"name": text.Quoted(user, 40), "guest": text.Verbatim(guest),
		})
	}
	if len(password) < shortest || len(password) > longest {
		return text.Error("password: has {count} bytes; give {least} to {most}", text.Terms{
			"count": text.Count(len(password)), "least": text.Count(shortest), "most": text.Count(longest),
		})
	}
	hashes, err := readPasswords(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	hash, err := bcrypt.GenerateFromPassword([]byte(password), bcrypt.DefaultCost)
	if err != nil {
		return err
	}
	hashes[user] = string(hash)
	var content []byte
	for _, name := range slices.Sorted(maps.Keys(hashes)) {
		content = fmt.Appendf(content, "%s:%s\n", name, hashes[name])
	}
	return textfile.Write(path, content, textfile.Options{Private: true})
}

// An address may get this many passwords wrong, and then one more after each wait.
const freeAttempts, attemptWait = 5, 15 * time.Second

// passwordCheck takes one attempt at a time, so that parallel guesses gain nothing and hashing
// cannot occupy every processor.
type passwordCheck struct {
	file     string
	language *language.Language
	mu       sync.Mutex
	attempts map[netip.Prefix]*rate.Limiter
}

func (p *passwordCheck) check(conn gossh.ConnMetadata, password []byte) (*gossh.Permissions, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	attempts := p.attemptsOf(conn.RemoteAddr())
	if attempts.Tokens() < 1 {
		return nil, &gossh.BannerError{
			Err:     errors.New("too many wrong passwords"),
			Message: banner(p.language, text.New("Too many wrong passwords. Wait {time}.", text.Verbatim(attemptWait.String()))),
		}
	}
	hashes, err := readPasswords(p.file)
	if err != nil {
		return nil, err
	}
	hash, known := hashes[conn.User()]
	if !known { // it takes as long, so that the time tells nothing of who has an account
		_, _ = bcrypt.GenerateFromPassword(nil, bcrypt.DefaultCost)
	}
	if !known || bcrypt.CompareHashAndPassword([]byte(hash), password) != nil {
		attempts.Allow()
		return nil, fmt.Errorf("the password for %.40q is %w", conn.User(), errUnknown)
	}
	return identity("user " + conn.User()).permissions(), nil
}

// attemptsOf counts an IPv6 network as one address, and forgets addresses that have waited.
func (p *passwordCheck) attemptsOf(address net.Addr) *rate.Limiter {
	ip := address.(*net.TCPAddr).AddrPort().Addr().Unmap()
	source, _ := ip.Prefix(min(ip.BitLen(), 64))
	maps.DeleteFunc(p.attempts, func(_ netip.Prefix, l *rate.Limiter) bool { return l.Tokens() >= freeAttempts })
	if p.attempts == nil {
		p.attempts = map[netip.Prefix]*rate.Limiter{}
	}
	if p.attempts[source] == nil {
		p.attempts[source] = rate.NewLimiter(rate.Every(attemptWait), freeAttempts)
	}
	return p.attempts[source]
}
