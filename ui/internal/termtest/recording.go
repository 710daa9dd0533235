package termtest

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"time"
)

// A Recording is a series of screens, which plays in a loop as an SVG with no script.
type Recording struct {
	frames  []frame
	rows    []string // each distinct row once, as most stay from frame to frame
	columns int
	poster  int
	length  time.Duration
}

type frame struct {
	rows    []int // places in Recording.rows
	caption string
	start   time.Duration
}

// Add appends what a terminal shows now, to be played for a time over a caption.
func (r *Recording) Add(term *Terminal, caption string, hold time.Duration) {
	rows, columns := term.rowsAsSVG()
	next := frame{caption: caption, start: r.length}
	for _, row := range rows {
		if !slices.Contains(r.rows, row) {
			r.rows = append(r.rows, row)
		}
		next.rows = append(next.rows, slices.Index(r.rows, row))
	}
	r.frames, r.columns, r.length = append(r.frames, next), columns, r.length+hold
}

// MarkPoster makes the last frame the one that shows where nothing is animated.
func (r *Recording) MarkPoster() { r.poster = len(r.frames) - 1 }

// SVG lays the frames one below the other, on a strip that jumps from each to the next.
func (r *Recording) SVG() string {
	const margin, captionHeight = cellWidth, 2 * cellHeight
	screenHeight := len(r.frames[0].rows)*cellHeight + 2*margin
	width, height := r.columns*cellWidth+2*margin, screenHeight+captionHeight
	var jumps, rows, strip strings.Builder
	for id, row := range r.rows {
		fmt.Fprintf(&rows, "<g id=\"r%d\">%s</g>\n", id, row)
	}
	for i, shown := range r.frames {
		fmt.Fprintf(&jumps, "%.2f%%{transform:translateY(%dpx)}", 100*shown.start.Seconds()/r.length.Seconds(), -i*height)
		fmt.Fprintf(&strip, `<g transform="translate(%d %d)">`, margin, i*height)
		for y, id := range shown.rows {
			fmt.Fprintf(&strip, `<use href="#r%d" y="%d"/>`, id, margin+y*cellHeight)
		}
		fmt.Fprintf(&strip, "<text class=\"caption\" x=\"%d\" y=\"%d\">%s</text></g>\n", r.columns*cellWidth/2, height-14, html.EscapeString(shown.caption))
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %[1]d %[2]d" width="%[1]d" height="%[2]d" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16.6">
<style>
.block{shape-rendering:crispEdges}
.dots{stroke-width:3;stroke-linecap:round}
.caption{fill:#fff;font-family:sans-serif;text-anchor:middle}
#strip{animation:play %[3]gs step-end infinite}
@keyframes play{%[4]s}
@media (prefers-reduced-motion:reduce){#strip{animation:none}}
</style>
<defs>
%[5]s</defs>
<rect width="%[1]d" height="%[2]d" rx="8" fill="%[6]s"/>
<rect y="%[7]d" width="%[1]d" height="%[8]d" rx="8" fill="%[9]s"/>
<svg width="%[1]d" height="%[2]d"><g id="strip" transform="translate(0 %[10]d)">
%[11]s</g></svg>
</svg>
`, width, height, r.length.Seconds(), jumps.String(), rows.String(), paper, screenHeight, captionHeight, shade, -r.poster*height, strip.String())
}
