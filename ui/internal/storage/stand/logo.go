package stand

import (
	"bytes"
	"image"
	_ "image/jpeg" // for image.Decode
	"image/png"
	"os"
	"slices"

	"golang.org/x/image/draw"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

const (
	mostMegabytes, mostMegapixels = 10, 25
	keptPixels                    = 600 // along the longer side: 300 dpi across the letterhead's 50 mm
)

func loadLogo(path string) (*Logo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, textfile.Cause(err)
	}
	tooLarge := text.Error("is too large; give at most {size} MB and {pixels} million pixels", text.Terms{
		"size": text.Count(mostMegabytes), "pixels": text.Count(mostMegapixels),
	})
	noPicture := text.Error("is not a PNG or JPEG picture")
	if !info.Mode().IsRegular() {
		return nil, noPicture
	}
	if info.Size() > mostMegabytes<<20 {
		return nil, tooLarge
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, textfile.Cause(err)
	}
	config, kind, err := image.DecodeConfig(bytes.NewReader(content))
	if err != nil || kind != "png" && kind != "jpeg" || min(config.Width, config.Height) < 1 {
		return nil, noPicture
	}
	if int64(config.Width)*int64(config.Height) > mostMegapixels*1e6 {
		return nil, tooLarge
	}
	picture, _, err := image.Decode(bytes.NewReader(content))
	if err != nil {
		return nil, text.Error("is damaged or cut short; save the picture again")
	}
	return onWhite(picture, orientationIn(exifOf(content, kind)))
}

// onWhite makes a plain PNG, as the PDF library reads neither interlaced ones nor those of 16 bits.
func onWhite(picture image.Image, orientation int) (*Logo, error) {
	size := picture.Bounds().Size()
	if longer := max(size.X, size.Y); longer > keptPixels {
		size = size.Mul(keptPixels).Div(longer)
	}
	flat := image.NewRGBA(image.Rect(0, 0, max(size.X, 1), max(size.Y, 1)))
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(flat, flat.Rect, picture, picture.Bounds(), draw.Over, nil)
	if slices.Min(flat.Pix) > 0xf0 {
		return nil, text.Error("would not show on white; give the logo that is meant for paper")
	}
	flat = upright(flat, orientation)
	var encoded bytes.Buffer
	err := png.Encode(&encoded, flat)
	return &Logo{flat, encoded.Bytes()}, err
}
