package store

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// savedAs gives a text with CRLF in each way that an editor on Windows saves it.
func savedAs(content string) map[string]string {
	content = "\ufeff" + strings.ReplaceAll(content, "\n", "\r\n")
	var little, big []byte
	for _, unit := range utf16.Encode([]rune(content)) {
		little, big = append(little, byte(unit), byte(unit>>8)), append(big, byte(unit>>8), byte(unit))
	}
	return map[string]string{
		"UTF-8": content[3:], "UTF-8 with a mark": content,
		"UTF-16LE": string(little), "UTF-16BE": string(big), "UTF-16LE without a mark": string(little[2:]),
	}
}

func written(t *testing.T, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestSavingKeepsTheEncodingAndTheLineEnds(t *testing.T) {
	s := Local(Folders{})
	for style, content := range savedAs("# Lüfter\nz1 = 20\n") {
		path := written(t, t.TempDir(), "fan.toml", content)
		file, err := s.Open(path)
		if err == nil {
			file.Design.Z1 = 21
			_, err = s.Save(path, file.Design, file, false)
		}
		if got, _ := os.ReadFile(path); err != nil || string(got) != savedAs("# Lüfter\nz1 = 21\n")[style] {
			t.Errorf("%s: %v %q", style, err, got)
		}
	}
}

func TestEditedEnquiriesAreReadAndAddedTo(t *testing.T) {
	for style, content := range savedAs(`{"name":"Jörg"}` + "\n\n") {
		list := Enquiries{t.TempDir()}
		written(t, list.Folder, "enquiries.jsonl", content)
		added := list.Add(Enquiry{Name: "Zoë"})
		all, damaged, err := list.All()
		if added != nil || err != nil || damaged != nil || len(all) != 2 || all[0].Name != "Jörg" || all[1].Name != "Zoë" {
			t.Error(style, added, err, damaged, all)
		}
	}
}

func TestZerosFromAPowerCutHideNoOtherEnquiry(t *testing.T) {
	list := Enquiries{t.TempDir()}
	written(t, list.Folder, "enquiries.jsonl", "\x00\x00\x00\x00\n{\"name\":\"Ann\"}\n")
	if all, damaged, err := list.All(); err != nil || len(all) != 1 || !slices.Equal(damaged, []int{1}) {
		t.Error(all, damaged, err)
	}
}

func TestEditedRecentFilesAndBookmarksAreRead(t *testing.T) {
	folder := t.TempDir()
	s, design := Local(Folders{State: folder}), written(t, folder, "fan.toml", "z1 = 20")
	for style, content := range savedAs(design + "\n") {
		written(t, folder, "recent.txt", content)
		written(t, folder, "open.txt", content)
		if !slices.Equal(s.Recent(), []string{design}) || s.Latest() == nil {
			t.Error(style, s.Recent())
		}
	}
}
