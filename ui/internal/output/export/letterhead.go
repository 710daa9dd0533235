package export

import (
	"bytes"

	"codeberg.org/go-pdf/fpdf"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/stand"
)

// letterhead heads the page with the stand, if there is one, and gives the y at which the rest begins.
func (p *paper) letterhead() float64 {
	const top, height, widestLogo = 10.0, 14.0, 50.0 // mm
	if p.from == nil {
		return margin
	}
	room := p.textWidth
	if logo := p.from.Logo; logo != nil {
		size, options := logo.Image.Bounds().Size(), fpdf.ImageOptions{ImageType: "png"}
		scale := min(widestLogo/float64(size.X), height/float64(size.Y))
		w, h := scale*float64(size.X), scale*float64(size.Y)
		p.RegisterImageOptionsReader("logo", options, bytes.NewReader(logo.PNG))
		p.ImageOptions("logo", p.pageWidth-margin-w, top+(height-h)/2, w, h, false, options, 0, "")
		room -= w + gutter
	}
	nameColour, ruleColour := ink, grey
	if own := p.from.Colour; own != nil {
		tone := stand.MiddleTone(*own)
		nameColour, ruleColour = colour{int(tone.R), int(tone.G), int(tone.B)}, colour{int(own.R), int(own.G), int(own.B)}
	}
	name := text.Verbatim(p.from.Name)
	p.SetAuthor(p.printable(name), true)
	p.fit(bold, 15, nameColour, name, room)
	p.write(margin, top+5, leftAligned, name)
	y := top + 9.5
	for _, line := range []text.Text{nonEmpty(p.from.Address), text.Join(dot, nonEmpty(p.from.Phone), nonEmpty(p.from.Email), nonEmpty(p.from.Web))} {
		if p.printable(line) != "" {
			p.fit(regular, 8.5, grey, line, room)
			p.write(margin, y, leftAligned, line)
			y += 3.8
		}
	}
	p.pen(ruleColour, 0.6)
	p.Line(margin, top+height+1.5, p.pageWidth-margin, top+height+1.5)
	return top + height + 5
}
