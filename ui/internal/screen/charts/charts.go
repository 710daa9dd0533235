// Package charts pages through the charts of the viewed drive, with the pinned ones overlaid.
package charts

import (
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/plot"
)

type charts struct {
	env            screen.Env
	page, halvings int
	shown          chart.Chart
}

// New shows the most telling chart.
func New(env screen.Env) screen.Screen { return &charts{env: env} }

func (c *charts) Title() text.Text { return text.New("Chart") }

func (c *charts) Keys() []keys.Binding {
	return slices.Concat([]keys.Binding{
		keys.BindPair(keys.LeftRight, "other chart", func(by int) { c.page += by }),
		keys.BindPair(keys.UpDown, "zoom", func(by int) { c.halvings -= by }),
	}, c.env.PinKeys())
}

func (c *charts) Update(msg tea.Msg) tea.Cmd {
	if _, is := msg.(screen.Refresh); is {
		r, pins := c.env.Viewed(), c.env.Doc.Pins()
		if at := c.env.Doc.PinOf(r); at >= 0 {
			pins[at] = r
		}
		// The range starts round the operating point, and widens as far as the belt's top speed.
		const mostHalvings = 6
		start := chart.ZoomFor(r)
		c.halvings = min(max(c.halvings, int(math.Floor(math.Log2(start)))), mostHalvings)
		all := chart.Of(r, pins, min(math.Ldexp(start, -c.halvings), 1))
		c.shown = all[keys.Cycle(0, c.page, len(all))]
	}
	return nil
}

func (c *charts) View(area canvas.Area) { plot.Draw(area.Panel(c.shown.Title, nil), c.shown) }
