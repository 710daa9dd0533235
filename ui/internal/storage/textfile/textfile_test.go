package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	for name, saved := range map[string]string{
		"UTF-8": "aü€\nb\n", "with a mark": "\ufeffaü€\r\nb\r\n", "Windows-1252": "a\xfc\x80\rb\r", "DOS": "aü€\r\r\nb\r\n\x1a",
		"UTF-16LE": "\xff\xfea\x00\xfc\x00\xac\x20\n\x00b\x00\n\x00", "UTF-16BE": "\xfe\xff\x00a\x00\xfc\x20\xac\x00\n\x00b\x00\n",
		"UTF-16 without a mark": "a\x00\xfc\x00\xac\x20\n\x00b\x00\n\x00",
	} {
		if text, err := ReadAll(iotest.OneByteReader(strings.NewReader(saved))); text != "aü€\nb\n" || err != nil {
			t.Errorf("%s: %q, %v", name, text, err)
		}
	}
}

func TestWhatIsNotTextIsNamed(t *testing.T) {
	for saved, want := range map[string]string{"PK\x03\x04": "workbook", "\x7fELF\x00\x00\x00\x00": "not a text", strings.Repeat("#", largest+1): "1 MB"} {
		if _, err := ReadAll(strings.NewReader(saved)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.10q: %v", saved, err)
		}
	}
}

func TestAFailedWriteLeavesTheOldFileAndNoOther(t *testing.T) {
	path, broken := filepath.Join(t.TempDir(), "a"), errors.New("broken")
	if err := Write(path, []byte("old"), Options{}); err != nil {
		t.Fatal(err)
	}
	err := Stream(path, Options{}, func(w io.Writer) error { _, _ = w.Write([]byte("half")); return broken })
	files, _ := os.ReadDir(filepath.Dir(path))
	if kept, _ := os.ReadFile(path); !errors.Is(err, broken) || string(kept) != "old" || len(files) != 1 {
		t.Errorf("%v, %q, %v", err, kept, files)
	}
}

// The test runs itself as a child that saves without end, and kills it.
func TestAKillDuringSavesNeverTearsTheFile(t *testing.T) {
	const size = 200_000
	if path := os.Getenv("SAVE_FOREVER"); path != "" {
		for i := 0; Write(path, bytes.Repeat([]byte{byte('a' + i%26)}, size), Options{Quick: i%2 == 0}) == nil; i++ {
			_, _ = os.Stdout.WriteString("saved\n")
		}
		t.Fatal("a save failed")
	}
	path := filepath.Join(t.TempDir(), "design.toml")
	for round := range 20 {
		child := exec.Command(os.Args[0], "-test.run="+t.Name())
		child.Env = append(os.Environ(), "SAVE_FOREVER="+path)
		output, _ := child.StdoutPipe()
		if err := child.Start(); err != nil {
			t.Fatal(err)
		}
		for saves, lines := 0, bufio.NewScanner(output); saves <= round%5 && lines.Scan(); {
			saves++
		}
		_ = child.Process.Kill()
		_ = child.Wait()
		if kept, err := os.ReadFile(path); err != nil || len(kept) != size || bytes.Count(kept, kept[:1]) != size {
			t.Fatalf("round %d: %d bytes, %v", round, len(kept), err)
		}
	}
}
