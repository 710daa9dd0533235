package canvas

import (
	"image"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"pitchline/ui/internal/plaintext"
)

// largeLetters gives each letter's rows from the top. The digits are those of Large.
var largeLetters = map[rune]string{
	'A': ".##. #..# #### #..# #..#", 'B': "###. #..# ###. #..# ###.", 'C': ".### #... #... #... .###",
	'D': "###. #..# #..# #..# ###.", 'E': "#### #... ###. #... ####", 'F': "#### #... ###. #... #...",
	'G': ".### #... #.## #..# .###", 'H': "#..# #..# #### #..# #..#", 'I': "### .#. .#. .#. ###",
	'J': "...# ...# ...# #..# .##.", 'K': "#..# #.#. ##.. #.#. #..#", 'L': "#... #... #... #... ####",
	'M': "#...# ##.## #.#.# #...# #...#", 'N': "#..# ##.# #.## #..# #..#", 'O': ".##. #..# #..# #..# .##.",
	'P': "###. #..# ###. #... #...", 'Q': ".##. #..# #..# #.#. .#.#", 'R': "###. #..# ###. #.#. #..#",
	'S': ".### #... .##. ...# ###.", 'T': "##### ..#.. ..#.. ..#.. ..#..", 'U': "#..# #..# #..# #..# .##.",
	'V': "#...# #...# #...# .#.#. ..#..", 'W': "#...# #...# #.#.# ##.## #...#", 'X': "#...# .#.#. ..#.. .#.#. #...#",
	'Y': "#...# .#.#. ..#.. ..#.. ..#..", 'Z': "#### ...# .##. #... ####", '&': ".#... #.#.. .##.# #..#. .##.#",
	'+': "... .#. ### .#. ...", '-': "... ... ### ... ...", '.': ". . . . #",
	',': ".. .. .. .# #.", '\'': "# # . . .", '!': "# # # . #",
	'/': "..# ..# .#. #.. #..", '(': ".# #. #. #. .#", ')': "#. .# .# .# #.",
	' ': ".. .. .. .. ..",
}

// largeMarks gives the columns of the dots over a letter: an umlaut, a grave and an acute accent.
var largeMarks = map[rune][]int{'\u0308': {0, 3}, '\u0300': {1}, '\u0301': {2}}

var largeSpellings = strings.NewReplacer("ß", "SS", "ẞ", "SS", "Æ", "AE", "Œ", "OE", "Ø", "O", "Ł", "L", "Đ", "D", "’", "'", "–", "-", "®", "", "™", "")

// lettering is a line of large letters, in dots of the font.
type lettering struct {
	dots []image.Point
	size image.Point
}

// letter sets a line in capitals, without the accents that the font lacks. It reports false if it lacks a letter.
func letter(line string) (l lettering, ok bool) {
	const markHeight = 2
	last, top := 0, 0
	for _, char := range norm.NFD.String(largeSpellings.Replace(strings.ToUpper(line))) {
		if unicode.Is(unicode.Mn, char) {
			for _, x := range largeMarks[char] {
				l.dots, top = append(l.dots, image.Pt(min(last+x, l.size.X-2), -markHeight)), markHeight
			}
			continue
		}
		rows := strings.Fields(largeLetters[char])
		if at := strings.IndexRune(largeChars, char); at >= 0 {
			for _, row := range largeRows {
				rows = append(rows, row[4*at:4*at+3])
			}
		}
		if len(rows) == 0 {
			return l, false
		}
		for y, row := range rows {
			for x, dot := range row {
				if dot == '#' {
					l.dots = append(l.dots, image.Pt(l.size.X+x, y))
				}
			}
		}
		last, l.size.X = l.size.X, l.size.X+len(rows[0])+1
	}
	for i := range l.dots {
		l.dots[i].Y += top
	}
	l.size = image.Pt(l.size.X-1, LargeHeight+top)
	return l, l.dots != nil
}

// Banner is a name in large letters.
type Banner struct {
	W, H  int // in cells
	Words int // how many of the name's words it shows

	lines []lettering
	dot   image.Point // the size of a dot of the font, in half cells
}

// Banner sets as many words of a name as fit the area, as large as they can be. It is empty if the first does not.
func (a Area) Banner(name string) Banner {
	const widestDot = 6
	words := strings.Fields(name)
	for count := len(words); count > 0; count-- {
		if count < len(words) && !strings.ContainsFunc(words[count-1], unicode.IsLetter) {
			continue // it would end in "&"
		}
		for width := widestDot; width > 0; width-- {
			for height := 2 * width; height >= width; height-- {
				if height%2 == 1 && a.Theme().Charset == plaintext.SevenBit {
					continue
				}
				if banner, fits := a.bannerOf(words[:count], image.Pt(width, height)); fits {
					return banner
				}
			}
		}
	}
	return Banner{}
}

func (a Area) bannerOf(words []string, dot image.Point) (b Banner, fits bool) {
	b = Banner{Words: len(words), dot: dot}
	height := -1
	for len(words) > 0 {
		var line lettering
		taken := 0
		for ; taken < len(words); taken++ {
			longer, ok := letter(strings.Join(words[:taken+1], " "))
			if !ok || longer.size.X*dot.X > a.W {
				break
			}
			line = longer
		}
		if taken == 0 {
			return b, false
		}
		b.lines, words, height = append(b.lines, line), words[taken:], height+line.size.Y+1
		b.W = max(b.W, line.size.X*dot.X)
	}
	b.H = (height*dot.Y + 1) / 2
	return b, b.H <= a.H
}

// Hang draws a banner in the top left corner, with its lines centred.
func (a Area) Hang(style Style, b Banner) {
	halves, top := make([]int, b.W*b.H), 0
	for _, line := range b.lines {
		left := (b.W - line.size.X*b.dot.X) / 2
		for _, dot := range line.dots {
			for i := range b.dot.X * b.dot.Y {
				x, y := left+max(dot.X, 0)*b.dot.X+i%b.dot.X, (top+dot.Y)*b.dot.Y+i/b.dot.X
				halves[y/2*b.W+x] |= 1 << (y % 2)
			}
		}
		top += line.size.Y + 1
	}
	blocks := []rune(" ▀▄█")
	if a.Theme().Charset == plaintext.SevenBit {
		blocks = []rune(" ###")
	}
	for i, half := range halves {
		a.Put(i%b.W, i/b.W, style, blocks[half])
	}
}
