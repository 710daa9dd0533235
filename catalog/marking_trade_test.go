package catalog

import (
	"fmt"
	"strings"
	"testing"
)

// Markings as shops, parts lists and catalogues write them, and what they give: profile, width, length, and whether the belt is open-end.
const tradeMarkings = `
32 AT10/1.250 = AT10 32 1250
Timing belt AT10 1,250 mm x 32 mm = AT10 32 1250
HTD 1.200-8M-30 = 8M 30 1200
100-S5M-1000 = S5M 10 1000
150 S8M 352 = S8M 15 352
STD 960-S8M-50 = S8M 50 960
250-S5M-200 = S5M 25 200
60 S3M 120 = S3M 6 120
1000 S5M 150 = S5M 15 1000
L-1143-19 = L 19 1143
L-1905-25 = L 25 1905
412 synchroflex t 2.5/200 = T2.5 0 200
HTD5 420 = 5M 0 420
HTD 8M pitch 880mm length = 8M 0 880
PU AT10 840 25 = AT10 25 840
4505M9 = 5M 9 450
Conti Synchroflex AT5 GEN III = AT5 0 0
100t x 15mm Wide Timing Belt (HTD 5mm) = 5M 15 500
80t 160mm gt2 belt = 2GT 0 160
XL belt, 3/8" W, 21"L = XL 9.525 533.4
Zahnriemen 25 AT5 Meterware = AT5 25 0 open
LL-3GT-9 = 3GT 9 0 open
6 M / 182 = MXL 6 182.88
Gates PowerGrip HTD 950 5M = 5M 0 950
2400-8MGT-50 = 8MGT 50 2400
14MGT-2380-20 = 14MGT 20 2380
288 MXL = MXL 0 731.52
1200MXL = MXL 0 304.8
GT2 = 2GT 0 0
GT2 3mm = 3GT 0 0
GT2 6mm = 2GT 6 0
GT2-200 = 2GT 0 200
200-2GT-6 = 2GT 6 200
2GT-6 188mm closed loop = 2GT 6 188
GT2 Timing Belt 6mm wide 5m = 2GT 6 5000 open
5M GT2 Timing Belt 6mm Width = 2GT 6 5000 open
Gates LL-2GT 6mm = 2GT 6 0 open
GT2 Zahnriemen offen 9 mm, 2 m = 2GT 9 2000 open
2x GT2 belt loop 110 teeth 6 mm = 2GT 6 220
3MR-165-09 = 3GT 9 165
LL2MR06 = 2GT 6 0 open
LL025XL = XL 6.35 0 open
HTD M5 450 15 = 5M 15 450
HTD 5M-450-15 = 5M 15 450
450-5M-15 = 5M 15 450
HTD-3M 225mm 9mm = 3M 9 225
HTD 5M 10m 15mm = 5M 15 10000 open
90T 5mm HTD 9mm wide = 5M 9 450
140 tooth HTD5 belt, 15 mm wide = 5M 15 700
Zahnriemen HTD 8M 1200 mm Breite 30 mm = 8M 30 1200
Zahnriemen T5, Länge 455 mm, Breite 16 mm, Z=91 = T5 16 455
Cinghia dentata T10 sviluppo 1010 larghezza 25 = T10 25 1010
cinghia dentata AT10 25 mm a metraggio = AT10 25 0 open
25 AT10/5000-M = AT10 25 5000 open
ELATECH M AT5 25 = AT5 25 0 open
T10-1010-25 = T10 25 1010
T2,5-177,5-6 = T2.5 6 177.5
10T5/330 = T5 10 330
16T 5/455 = T5 16 455
Megadyne 25 T10 1010 = T10 25 1010
Optibelt ZR 240 XL 037 = XL 9.398 609.6
150XL037 = XL 9.398 381
150XL 10mm = XL 10 381
210 L 25 = L 25 533.4
240H75 = H 19.05 609.6
420 H 100 = H 25.4 1066.8
T1/5" 240 XL 037 = XL 9.398 609.6
130XL037 Timing Belt, 65 Teeth, 1/5" Pitch, 3/8" Wide, 13" Pitch Length = XL 9.525 330.2
L Series Timing Belt, 1/2" Wide, 21" Outer Circle, Trade No. 210L050 = L 12.7 533.4
1280-8M-30 Art.-Nr. 17132000 = 8M 30 1280
Poly Chain GT Carbon 8MGT-1280-21 = 8MGT 21 1280
PowerGrip GT2 600-5MR-15 = 5GT 15 600
RPP8 1200 30 = RPP8 30 1200
16 T5/455 (5 pcs) = T5 16 455
width 15 length 500 HTD 5M = 5M 15 500
5M 15mm width 500mm length = 5M 15 500
T5 belt 6mm width 200mm = T5 6 200
Cinghia HTD 8M 1440 L=30 = 8M 30 1440
Cinghia AT10 100 denti larg. 25 = AT10 25 1000
Cinghia poliuretano T10 1250 H25 = T10 25 1250
B172MXL = MXL 0 349.504
16AT5/455 Gen3 = AT5 16 455
635-5M-09 CXP = 5M 9 635
2GT-6-RF 400mm = 2GT 6 400
Belt, HTD, 104T, 5mm pitch, 9mm wide = 5M 9 520
GT3 5mm 500mm 15mm wide = 5GT 15 500
`

func TestMarkingsOfTheTradeAreReadWhateverTheCatalogHas(t *testing.T) {
	for line := range strings.Lines(strings.TrimSpace(tradeMarkings)) {
		text, want, _ := strings.Cut(strings.TrimSpace(line), " = ")
		m, err := Builtin().Read(text)
		got := fmt.Sprintf("%s %g %g", m.Reading.Profile, m.Reading.Width, m.Reading.Length)
		if m.Reading.OpenEnd {
			got += " open"
		}
		if got != want || err != nil && !strings.Contains(err.Error(), "catalog has no") {
			t.Errorf("%q: %s, want %s; %v", text, got, want, err)
		}
	}
}

func TestAMarkingNamesItsRangeByItsOrderOrItsWords(t *testing.T) {
	for text, want := range map[string]string{
		"8MGT-640-12": "polychain-gt2-8mgt", "640-8MGT-20": "powergrip-gt3-8mgt", "8MGT-640-20": "polychain-gt2-8mgt powergrip-gt3-8mgt",
		"Gates PowerGrip HTD 950 5M": "powergrip-htd-5m", "LL-3GT-9": "ll-3gt", "600-5MGT-15": "powergrip-gt3-5mgt", "Zahnriemen 25 AT5 Meterware": "elatech-m-at5",
		"Conti Synchroflex AT5 GEN III": "synchroflex-at5-gen3", "Bando 1200 8M 30": "omega-8m, not BANDO",
		"Poly Chain Carbon 8MGT-1280-21": "polychain-gt2-8mgt, not CARBON",
		"Gates Polychain 8M-1600-36":     "polychain-gt2-8mgt", "PowerGrip GT2 640-8MGT-20": "powergrip-gt3-8mgt, not GT2",
	} {
		m, err := Builtin().Read(text)
		var ids []string
		for _, b := range m.Belts {
			ids = append(ids, b.ID)
		}
		got := strings.Join(ids, " ")
		if again, _ := Builtin().Read(m.Name); m.OtherMake != "" && again.OtherMake == m.OtherMake {
			got += ", not " + m.OtherMake
		}
		if err != nil || got != want {
			t.Errorf("%q: %s, want %s; %v", text, got, want, err)
		}
	}
}
