package stand

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"pitchline/catalog"
)

func TestAPhotographedLogoStandsUpright(t *testing.T) {
	got, err := Load("testdata/turned-logo.toml", catalog.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	content, _ := os.ReadFile("testdata/turned.jpg")
	stored, err := jpeg.DecodeConfig(bytes.NewReader(content))
	if size := got.Logo.Image.Bounds().Size(); err != nil || size != image.Pt(stored.Height, stored.Width) {
		t.Errorf("%d×%d is shown as %v: %v", stored.Width, stored.Height, size, err)
	}
}

// lettered is a picture of six grey squares, from dark to light: abc above def.
func lettered() image.Image {
	picture := image.NewGray(image.Rect(0, 0, 24, 16))
	for i := range picture.Pix {
		picture.Pix[i] = uint8(40 * (i%24/8 + i/24/8*3))
	}
	return picture
}

func lettersOf(picture image.Image) (letters string) {
	for y := 4; y < picture.Bounds().Dy(); y += 8 {
		for x := 4; x < picture.Bounds().Dx(); x += 8 {
			letters += string('a' + rune(color.GrayModel.Convert(picture.At(x, y)).(color.Gray).Y+20)/40)
		}
		letters += "/"
	}
	return letters
}

// tagged gives the lettered picture as a JPEG and as a PNG, with the EXIF data.
func tagged(exif string) [][]byte {
	var asJPEG, asPNG bytes.Buffer
	_, _ = jpeg.Encode(&asJPEG, lettered(), nil), png.Encode(&asPNG, lettered())
	const afterHeader = 33
	big, chunk := binary.BigEndian, []byte("eXIf"+exif)
	return [][]byte{
		slices.Insert(asJPEG.Bytes(), 2, append(big.AppendUint16([]byte{0xff, 0xff, 0xe1}, uint16(8+len(exif))), "Exif\x00\x00"+exif...)...),
		slices.Insert(asPNG.Bytes(), afterHeader, big.AppendUint32(append(big.AppendUint32(nil, uint32(len(exif))), chunk...), crc32.ChecksumIEEE(chunk))...),
	}
}

// EXIF names the sides at which the first row and the first column are seen: 6 is right and top.
func TestEachOrientationHoldsOnScreenAndPaper(t *testing.T) {
	const asStored = "abc/def/"
	cases := map[string]string{"MM\x00*\xff\xff\xff\xff": asStored}
	for orientation, want := range []string{asStored, asStored, "cba/fed/", "fed/cba/", "def/abc/", "ad/be/cf/", "da/eb/fc/", "fc/eb/da/", "cf/be/ad/", asStored} {
		big := "MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" + string(rune(orientation)) + "\x00\x00"
		little := "II*\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00" + string(rune(orientation)) + "\x00\x00\x00"
		cases[big], cases[little] = want, want
		for cut := range len(big) {
			cases[big[:cut]] = asStored
		}
	}
	file := filepath.Join(t.TempDir(), "logo")
	for exif, want := range cases {
		for _, content := range tagged(exif) {
			if err := os.WriteFile(file, content, 0o600); err != nil {
				t.Fatal(err)
			}
			logo, err := loadLogo(file)
			if err != nil {
				t.Fatal(err)
			}
			printed, err := png.Decode(bytes.NewReader(logo.PNG))
			if err != nil || lettersOf(logo.Image) != want || lettersOf(printed) != want {
				t.Errorf("%q in %q: %s, want %s: %v", exif, content[:4], lettersOf(logo.Image), want, err)
			}
		}
	}
}
