package canvas

import "github.com/charmbracelet/bubbles/progress"

// Bar is a line of some width that is filled to a share from 0 to 1.
func (a Area) Bar(share float64, width int, style Style) Line {
	bar := progress.Model{Width: max(width, 1), Full: '█', FullColor: style.Colour(), Empty: '░', EmptyColor: Quiet.Colour()}
	progress.WithColorProfile(MarkupProfile)(&bar)
	return Parse(bar.ViewAs(min(share, 1)))[0]
}
