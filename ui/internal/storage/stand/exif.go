package stand

import (
	"bytes"
	"encoding/binary"
	"image"
	"slices"
)

// exifOf finds a picture's EXIF data, which Go's decoders pass over. It is nil if there is none.
func exifOf(content []byte, kind string) []byte {
	if kind == "png" {
		return exifOfPNG(content)
	}
	const mark, app1, startOfScan = 0xff, 0xe1, 0xda
	for rest := content[2:]; len(rest) >= 4 && rest[0] == mark && rest[1] != startOfScan; {
		if rest[1] == mark { // padding
			rest = rest[1:]
			continue
		}
		end := min(max(2+int(binary.BigEndian.Uint16(rest[2:])), 4), len(rest))
		if exif, is := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00")); is && rest[1] == app1 {
			return exif
		}
		rest = rest[end:]
	}
	return nil
}

func exifOfPNG(content []byte) []byte {
	const signature, frame = 8, 12 // a chunk's frame is its length, its name and, after the data, a checksum
	for rest := content[signature:]; len(rest) >= frame; {
		size := min(int64(binary.BigEndian.Uint32(rest)), int64(len(rest)-frame))
		if string(rest[4:8]) == "eXIf" {
			return rest[8 : 8+size]
		}
		rest = rest[frame+size:]
	}
	return nil
}

// orientationIn reads the tag from the first directory. It is 0 if that is missing or damaged.
func orientationIn(exif []byte) int {
	const headerSize, entrySize, orientationTag = 8, 12, 0x0112
	if len(exif) < headerSize {
		return 0
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := exif[min(int64(order.Uint32(exif[4:])), int64(len(exif)-2)):]
	count, entries := int(order.Uint16(directory)), directory[2:]
	for entry := range slices.Chunk(entries[:entrySize*min(count, len(entries)/entrySize)], entrySize) {
		if order.Uint16(entry) == orientationTag {
			return int(order.Uint16(entry[8:]))
		}
	}
	return 0
}

// upright turns and mirrors a picture as its EXIF orientation asks.
func upright(stored *image.RGBA, orientation int) *image.RGBA {
	turn, isTurned := map[int]struct{ mirrorsX, mirrorsY, swaps bool }{
		2: {mirrorsX: true}, 3: {mirrorsX: true, mirrorsY: true}, 4: {mirrorsY: true},
		5: {swaps: true}, 6: {mirrorsY: true, swaps: true}, 7: {mirrorsX: true, mirrorsY: true, swaps: true}, 8: {mirrorsX: true, swaps: true},
	}[orientation]
	if !isTurned {
		return stored
	}
	width, height := stored.Rect.Dx(), stored.Rect.Dy()
	bounds := stored.Rect
	if turn.swaps {
		bounds = image.Rect(0, 0, height, width)
	}
	shown := image.NewRGBA(bounds)
	for y := range height {
		for x := range width {
			toX, toY := x, y
			if turn.mirrorsX {
				toX = width - 1 - x
			}
			if turn.mirrorsY {
				toY = height - 1 - y
			}
			if turn.swaps {
				toX, toY = toY, toX
			}
			shown.SetRGBA(toX, toY, stored.RGBAAt(x, y))
		}
	}
	return shown
}
