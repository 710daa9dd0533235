package serve

import (
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	gossh "golang.org/x/crypto/ssh"

	"pitchline/ui/internal/textfile"
)

// hostKey makes the key at the first start. A damaged one is never replaced, as every client
// would then see an impostor.
func hostKey(data string) (gossh.Signer, error) {
	if err := os.MkdirAll(data, 0o700); err != nil {
		return nil, fmt.Errorf("data: cannot use %q: %w; give a folder with --data", data, textfile.Cause(err))
	}
	path := filepath.Join(data, "host_key")
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		if text, err = newKey(); err == nil {
			err = textfile.Write(path, text, textfile.Options{Private: true})
		}
	}
	if err != nil {
		return nil, fmt.Errorf("data: %w", err)
	}
	signer, err := gossh.ParsePrivateKey(text)
	if err != nil {
		return nil, fmt.Errorf("data: %s is damaged (%w); restore it, or delete it to get a new host key", path, err)
	}
	return signer, nil
}

func newKey() ([]byte, error) {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return nil, err
	}
	block, err := gossh.MarshalPrivateKey(key, "pitchline")
	if err != nil {
		return nil, err
	}
	return pem.EncodeToMemory(block), nil
}
