package designfile

import (
	"encoding/base32"
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"regexp"
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
)

// A share code is "PL1-" and, in base 32, the settings followed by their CRC-32. Capitals and
// digits survive mail programs and dictation, and take the least room in a QR code.
//
// A setting is a tag byte and a value. The tag's low six bits index codeKeys, and its high two
// say how the value is packed. Tags with both of those set are the lists' own.
const codePrefix = "PL1-"

const (
	asDigits byte = iota << 6 // half a byte each, ended by 0xf
	asWord                    // one byte that indexes codeWords
	asText                    // a length and UTF-8

	spelledKey = 0x3f // the key follows as text, so that a new input needs no entry below
)

// Codes in users' hands depend on these lists: only ever add to their ends. codeKeys is full.
var (
	codeKeys = strings.Fields(`kind belt cord width z1 z2 center belt_teeth idler rpm power torque start_torque duty service_factor
		temperature units name customer notes mass speed accel incline friction force belts omega wheel_mass held_mass held_friction
		x y teeth diameter side slide motor machine hours shaft1 shaft2 shaft tension stroke move_time counterweight
		peak_torque starts drive_end carriage hub
		distance time ramp_time dwell angle load_inertia gear_ratio servo_torque servo_peak servo_rpm servo_inertia`)
	codeWords = strings.Fields(`layout linear conveyor aramid stainless hfe hpl light medium heavy imperial back
		isync-t2.5 isync-t5 isync-dt5 isync-t10 isync-dt10 isync-at5 isync-at10 isync-xl isync-l
		elaflex-t5 elaflex-t10 elaflex-t20 elaflex-at5 elaflex-at10 elaflex-at20 elatech-m-std5 elatech-m-std8 elatech-m-std14
		elatech-v-std5 elatech-v-std8 elatech-v-std14 alpha-torque-t2.5
		brecoflex-at10 brecoflex-at20 brecoflex-at5-e brecoflex-atp10 brecoflex-atp15 brecoflex-h brecoflex-l brecoflex-t10
		brecoflex-t20 brecoflex-t5 brecoflex-xh brecoflex-xl omega-14m omega-14m-hl omega-14m-hp omega-2m omega-3m omega-3m-hp omega-5m
		omega-5m-hp omega-8m omega-8m-hl omega-8m-hp synchroflex-at10 synchroflex-at10-gen3 synchroflex-at20 synchroflex-at3
		synchroflex-at3-gen3 synchroflex-at5 synchroflex-at5-gen3 synchroflex-atp10 synchroflex-atp10-gen3 synchroflex-atp15
		synchroflex-mxl synchroflex-t10 synchroflex-t2 synchroflex-t2.5 synchroflex-t20 synchroflex-t5
		frequent tail both plain taper`)
	toNibbles   = strings.NewReplacer(".", "a", "-", "b", "inside:", "c", "back:", "d")
	fromNibbles = strings.NewReplacer("a", ".", "b", "-", "c", "inside:", "d", "back:")
)

var (
	codeEncoding = base32.StdEncoding.WithPadding(base32.NoPadding)
	codeStart    = regexp.MustCompile(`^\s*(?i:PL)(\d+)-[^./\\]*$`)
	// A QR code's text starts with an order code. Scanners and shells may drop the line break after it.
	afterHeading = regexp.MustCompile(`(?s)^(.*\d.*?)(PL\d+-[A-Z2-7\s]{16,})$`)
	// At a stand the text is a link that opens an e-mail, whose body is the code.
	inMailLink = regexp.MustCompile(`(?i)^mailto:.*[?&]body=(PL\d+-[A-Z2-7]*)$`)
	packable   = regexp.MustCompile(`^(inside:|back:)?[-.0-9]+$`)
	errDamaged = text.Error("share code: its checksum does not match, so it is cut short or mistyped; copy it again")
)

// IsCode tells a share code from a file name.
func IsCode(text string) bool { return codeStart.MatchString(withoutHeading(text)) }

// withoutHeading takes the share code from a QR code's text. A path or a second design is no heading.
func withoutHeading(text string) string {
	if link := inMailLink.FindStringSubmatch(strings.Join(strings.Fields(text), "")); link != nil {
		return link[1]
	}
	parts := afterHeading.FindStringSubmatch(text)
	if parts == nil || strings.HasSuffix(parts[1], "/") || strings.Contains(parts[1], ".toml") || strings.Contains(parts[1], codePrefix) {
		return text
	}
	return parts[2]
}

// Code gives the design's share code.
func Code(d model.Design) string {
	var data []byte
	var table place
	for _, setting := range d.Settings() {
		at, name := splitKey(setting.Key)
		if at != table {
			data, table = append(data, at.list.nextTag), at
		}
		packing, value := pack(setting.Value)
		if index := slices.Index(codeKeys, name); index >= 0 {
			data = append(data, packing|byte(index))
		} else {
			data = appendText(append(data, packing|spelledKey), name)
		}
		data = append(data, value...)
	}
	return seal(data)
}

func seal(data []byte) string {
	return codePrefix + codeEncoding.EncodeToString(binary.BigEndian.AppendUint32(slices.Clone(data), crc32.ChecksumIEEE(data)))
}

func pack(value string) (packing byte, packed []byte) {
	if index := slices.Index(codeWords, value); index >= 0 {
		return asWord, []byte{byte(index)}
	}
	if !packable.MatchString(value) {
		return asText, appendText(nil, value)
	}
	nibbles := toNibbles.Replace(value) + "ff"
	packed, _ = hex.DecodeString(nibbles[:len(nibbles)&^1]) // all are hex digits
	return asDigits, packed
}

func appendText(data []byte, text string) []byte {
	return append(binary.AppendUvarint(data, uint64(len(text))), text...)
}

// ParseCode reads a share code, in any letter case and even if it was broken over lines.
func ParseCode(code string) (design model.Design, err error) {
	code = strings.ToUpper(strings.Join(strings.Fields(withoutHeading(code)), ""))
	body, current := strings.CutPrefix(code, codePrefix)
	if !current {
		return design, text.Error("share code: this Pitchline reads codes that start with {prefix}; {code} needs a newer version", text.Terms{
			"prefix": text.Verbatim(codePrefix), "code": text.Quoted(code, 6),
		})
	}
	data, err := codeEncoding.DecodeString(body)
	if err != nil || len(data) < crc32.Size || seal(data[:len(data)-crc32.Size]) != code {
		return design, errDamaged
	}
	settings, ok := unpack(data[:len(data)-crc32.Size])
	if !ok {
		return design, text.Error("share code: it holds something that this Pitchline does not know; install a newer version")
	}
	if err := design.Apply(settings); err != nil {
		return design, text.Error("share code: {cause}", text.Of(err))
	}
	return design, nil
}

func unpack(data []byte) (settings []model.Setting, ok bool) {
	u, tables, at := unpacker{data: data}, counter{}, place{}
	for len(u.data) > 0 && !u.failed {
		tag := u.next()
		if i := slices.IndexFunc(lists, func(l *list) bool { return l.nextTag == tag }); i >= 0 {
			at = tables.next(lists[i])
			continue
		}
		name := ""
		if tag&spelledKey == spelledKey {
			name = u.text()
		} else {
			name = u.entry(codeKeys, tag&spelledKey)
		}
		settings = append(settings, model.Setting{Key: at.key(name), Value: u.value(tag &^ spelledKey)})
	}
	return settings, !u.failed
}

type unpacker struct {
	data   []byte
	failed bool
}

func (u *unpacker) next() (b byte) {
	if len(u.data) == 0 {
		u.failed = true
		return 0xff
	}
	b, u.data = u.data[0], u.data[1:]
	return b
}

func (u *unpacker) entry(list []string, index byte) string {
	if int(index) >= len(list) {
		u.failed = true
		return ""
	}
	return list[index]
}

func (u *unpacker) text() (text string) {
	length, size := binary.Uvarint(u.data)
	if size <= 0 || length > uint64(len(u.data)-size) {
		u.failed = true
		return ""
	}
	text, u.data = string(u.data[size:][:length]), u.data[size:][length:]
	return text
}

func (u *unpacker) value(packing byte) string {
	switch packing {
	case asWord:
		return u.entry(codeWords, u.next())
	case asText:
		return u.text()
	}
	packed := []byte{u.next()}
	for packed[len(packed)-1]&0xf != 0xf {
		packed = append(packed, u.next())
	}
	return fromNibbles.Replace(strings.TrimRight(hex.EncodeToString(packed), "f"))
}
