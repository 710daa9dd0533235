//go:build unix

package textfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestOnlyAKilledRunsTemporaryFilesGo(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{".pitchline-ABCDEFG234.tmp", ".pitchline-mine.tmp"} {
		if err := os.WriteFile(filepath.Join(folder, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	err := Stream(filepath.Join(folder, "slow"), Options{}, func(io.Writer) error { return Write(filepath.Join(folder, "quick"), nil, Options{}) })
	if left, _ := fs.Glob(os.DirFS(folder), "*"); err != nil || len(left) != 3 || left[0] != ".pitchline-mine.tmp" {
		t.Error(err, left)
	}
}

func TestCreateReplacesNothing(t *testing.T) {
	root, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	first, second := Create(root, "a", []byte("first"), 0o600), Create(root, "a", []byte("second"), 0o600)
	content, _ := root.ReadFile("a")
	left, _ := fs.Glob(root.FS(), "*")
	if errors.Join(first, root.Close()) != nil || !errors.Is(second, fs.ErrExist) || string(content) != "first" || len(left) != 1 {
		t.Error(first, second, string(content), left)
	}
}
