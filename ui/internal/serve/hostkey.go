package serve

import (
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	gossh "golang.org/x/crypto/ssh"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

// hostKey makes the key at the first start. A damaged one is never replaced, as every client
// would then see an impostor.
func hostKey(data string) (gossh.Signer, error) {
	if err := os.MkdirAll(data, 0o700); err != nil {
		return nil, text.Error("data: cannot use {folder}: {cause}; give a folder with --data", text.Terms{
			"folder": text.Verbatim(strconv.Quote(data)), "cause": text.Of(textfile.Cause(err)),
		})
	}
	path := filepath.Join(data, "host_key")
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		content, err = newKey()
		if err == nil {
			err = textfile.Write(path, content, textfile.Options{Private: true})
		}
	}
	if err != nil {
		return nil, text.At(text.Verbatim("data"), err)
	}
	signer, err := gossh.ParsePrivateKey(content)
	if err != nil {
		return nil, text.Error("data: {path} is damaged ({cause}); restore it, or delete it to get a new host key", text.Terms{
			"path": text.Verbatim(path), "cause": text.Of(err),
		})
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
