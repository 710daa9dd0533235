package serve

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	gossh "golang.org/x/crypto/ssh"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

// identity is what a client has proven: "key " and a fingerprint, or "user " and a name.
type identity string

const anonymous identity = "anonymous"

// guest is the user name that needs no proof on a public server that also knows users.
const guest = "guest"

// permissions belong to one attempt, and the library keeps those of the attempt that succeeded.
// A key that was only offered can therefore never name the store.
func (i identity) permissions() *gossh.Permissions {
	return &gossh.Permissions{Extensions: map[string]string{"identity": string(i)}}
}

// noTerminal is the extension that marks a key which gets none.
const noTerminal = "no-pty"

func deniesTerminal(permissions *gossh.Permissions) bool {
	_, denies := permissions.Extensions[noTerminal]
	return denies
}

func identityOf(permissions *gossh.Permissions) identity {
	return identity(permissions.Extensions["identity"])
}

func (i identity) folder() string {
	sum := sha256.Sum256([]byte(i))
	return hex.EncodeToString(sum[:16])
}

// door decides who gets in. It reads its files at each attempt, so a change counts at once.
type door struct {
	Config
	passwords passwordCheck
}

var errUnknown = errors.New("not known")

func newDoor(config Config) (*door, error) {
	d := &door{Config: config, passwords: passwordCheck{file: config.Passwords, language: config.Language}}
	if config.AuthorizedKeys != "" {
		keys, skipped, err := readKeys(config.AuthorizedKeys)
		if err != nil {
			return nil, text.At(text.Verbatim("authorized-keys"), err)
		}
		usable := slices.DeleteFunc(keys, func(key authorizedKey) bool { return key.unenforced != "" })
		if len(usable) == 0 || skipped != nil {
			config.Log.Warn("authorized keys", "usable", len(usable), "lines skipped", skipped)
		}
	}
	if config.Passwords != "" {
		if _, err := readPasswords(config.Passwords); err != nil {
			return nil, text.Error(`passwords: {cause}; "pitchline passwd" makes the file`, text.Of(err))
		}
	}
	return d, nil
}

// config uses callbacks of its own. Having no handlers, gliderlabs/ssh then turns "none"
// authentication on, and NoClientAuthCallback alone decides whom that lets in.
func (d *door) config() *gossh.ServerConfig {
	config := &gossh.ServerConfig{MaxAuthTries: 12, NoClientAuthCallback: func(conn gossh.ConnMetadata) (*gossh.Permissions, error) {
		if !d.HasLogins() || d.Public && conn.User() == guest {
			return anonymous.permissions(), nil
		}
		return nil, gossh.ErrNoAuth
	}}
	if d.AuthorizedKeys != "" {
		config.PublicKeyCallback = d.checkKey
	}
	if d.Passwords != "" {
		config.PasswordCallback = d.passwords.check
	}
	if d.Public && d.HasLogins() {
		config.BannerCallback = func(conn gossh.ConnMetadata) string {
			if conn.User() == guest {
				return ""
			}
			return banner(d.Language, text.New("Pitchline: without an account, connect as user {guest}.", text.Verbatim(guest)))
		}
	}
	return config
}

// banner takes the server's language, as a client that has yet to log in has named none.
func banner(l *language.Language, message text.Text) string {
	return text.Printer{Language: l}.Say(message) + "\r\n"
}

func (d *door) checkKey(_ gossh.ConnMetadata, offered gossh.PublicKey) (*gossh.Permissions, error) {
	keys, _, err := readKeys(d.AuthorizedKeys)
	if err != nil {
		return nil, err
	}
	fingerprint := gossh.FingerprintSHA256(offered)
	// The first line with the key decides, so that a later one cannot lift its limits.
	first := slices.IndexFunc(keys, func(key authorizedKey) bool { return bytes.Equal(key.Marshal(), offered.Marshal()) })
	if first < 0 {
		return nil, fmt.Errorf("key %s is %w", fingerprint, errUnknown)
	}
	if option := keys[first].unenforced; option != "" {
		return nil, fmt.Errorf("key %s has the option %s, which cannot be enforced", fingerprint, option)
	}
	permissions := identity("key " + fingerprint).permissions()
	if keys[first].noTerminal {
		permissions.Extensions[noTerminal] = ""
	}
	return permissions, nil
}

// authorizedKey is a line of an OpenSSH file.
type authorizedKey struct {
	gossh.PublicKey
	noTerminal bool
	unenforced string // an option such as from=. It keeps the key out, so that a line never grants more than it says
}

// mootOptions hold without being acted on, as they only concern what no client gets here.
var mootOptions = strings.Fields(`port-forwarding no-port-forwarding permitopen permitlisten agent-forwarding no-agent-forwarding
	x11-forwarding no-x11-forwarding user-rc no-user-rc`)

// withOptions reads them in order, as sshd(8) does: a pty counts only after the restrict.
func withOptions(public gossh.PublicKey, options []string) authorizedKey {
	key := authorizedKey{PublicKey: public}
	for _, option := range options {
		switch option = strings.ToLower(option); option {
		case "restrict", "no-pty":
			key.noTerminal = true
		case "pty":
			key.noTerminal = false
		default:
			if name, _, _ := strings.Cut(option, "="); !slices.Contains(mootOptions, name) {
				key.unenforced = cmp.Or(name, option)
			}
		}
	}
	return key
}

// readKeys also gives the numbers of the lines that let nobody in.
func readKeys(path string) (keys []authorizedKey, skipped []int, err error) {
	content, err := textfile.Read(path)
	for i, line := range strings.Split(content, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		public, _, options, _, err := gossh.ParseAuthorizedKey([]byte(line))
		key := withOptions(public, options)
		if err == nil {
			keys = append(keys, key)
		}
		if err != nil || key.unenforced != "" {
			skipped = append(skipped, i+1)
		}
	}
	return keys, skipped, err
}
