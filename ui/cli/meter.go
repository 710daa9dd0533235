package cli

import (
	"fmt"
	"io"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"
)

// meter draws a bar as its source is read, if it has a screen and knows the size.
type meter struct {
	source     io.Reader
	screen     io.Writer
	bar        progress.Model
	size, done int64
	shown      string
}

// showOn draws without colours or blocks, as nothing is known of the terminal behind standard error.
func (m *meter) showOn(screen io.Writer) {
	m.screen = screen
	m.bar = progress.New(progress.WithWidth(30), progress.WithoutPercentage(),
		progress.WithFillCharacters('#', ' '), progress.WithColorProfile(termenv.Ascii))
}

func (m *meter) Read(buffer []byte) (int, error) {
	n, err := m.source.Read(buffer)
	m.done += int64(n)
	if m.screen == nil || m.size == 0 {
		return n, err
	}
	percent := 100 * min(m.done, m.size) / m.size // rounded down, so that 100 means all
	if line := fmt.Sprintf("\r[%s] %3d %%", m.bar.ViewAs(float64(percent)/100), percent); line != m.shown {
		m.shown = line
		_, _ = io.WriteString(m.screen, line)
	}
	return n, err
}

func (m *meter) erase() {
	if m.shown != "" {
		_, _ = fmt.Fprintf(m.screen, "\r%*s\r", len(m.shown), "")
		m.shown = ""
	}
}
