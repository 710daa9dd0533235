package store

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/pulleylist"
	"pitchline/ui/internal/storage/textfile"
)

func hasListEnding(path string) bool {
	return slices.Contains([]string{".csv", ".tsv"}, strings.ToLower(filepath.Ext(path)))
}

// IsPulleyList tells a file that is meant as a pulley list from a sheet, which may have any ending.
func IsPulleyList(path string) bool {
	if !hasListEnding(path) {
		return false
	}
	_, err := ReadSheet(path)
	return err != nil
}

// startsAsPulleyList reads only the top, as a folder may hold long lists of other things.
func startsAsPulleyList(path string) bool {
	const top = 16 << 10
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return true // so that it is reported
	}
	defer func() { _ = file.Close() }()
	content, err := textfile.ReadAll(io.LimitReader(file, top))
	return err == nil && pulleylist.Is(content)
}

// ReadPulleys reads a user's own pulley list, and gives the titles that it passed over. The error has a line for each mistake.
func ReadPulleys(path string) (pulleys []catalog.StockPulley, unread []string, err error) {
	content, err := textfile.Read(path)
	if err != nil {
		return nil, nil, err
	}
	pulleys, mistakes := pulleylist.Parse(content)
	for i, mistake := range mistakes {
		mistakes[i] = text.At(text.Verbatim(path), mistake)
	}
	return pulleys, pulleylist.Unread(content), lineByLine(mistakes...)
}

// addPulleys fails only for a list that was asked for by its path.
func (s *shelf) addPulleys(path string, isAskedFor bool) error {
	switch pulleys, _, err := ReadPulleys(path); {
	case err == nil:
		s.catalog = s.catalog.WithPulleys(pulleys)
	case isAskedFor:
		return err
	default:
		s.notices = append(s.notices, text.New("a pulley list is skipped: {cause}", firstLine(err)))
	}
	return nil
}
