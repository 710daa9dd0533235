package batch

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

const driveTitles, driveCells = "belt,z1,z2,center,", "isync-at10,20,60,230,"

func TestLabelsUnderTheNamesOfInputsChangeNothing(t *testing.T) {
	results := func(out string) string { _, after, _ := strings.Cut(out, "},"); return after }
	plain, _, _, _ := rate(driveTitles+"rpm,power\n"+driveCells+"1450,2.2\n", JSON)
	for _, c := range [][2]string{
		{"Machine", "Pump 3"}, {"machine", "4711"}, {"Motor", "M12"}, {"motor", "4711"}, {"motor", "2"}, {"motor", "2.2/4"},
		{"hours", "12000"}, {"Hours", "2"}, {"Shaft 1", "4711"}, {"shaft2", "W-12"}, {"tension", "85"}, {"Tension", "400 V"},
	} {
		out, _, complaints, remarks, err := rateAs(driveTitles+"rpm,power,"+c[0]+"\n"+driveCells+"1450,2.2,"+c[1]+"\n", Options{Format: JSON})
		if err != nil || complaints != "" || results(out) != results(plain) || !strings.Contains(out, `"`+c[0]+`":"`+c[1]+`"`) ||
			!strings.Contains(remarks, "is not read") {
			t.Errorf("%v: %v %s%s%s", c, err, complaints, remarks, out)
		}
	}
	out, _, complaints, _ := rate(driveTitles+"rpm,power,Maschine,motor,Motor\n"+driveCells+"1450,2.2,Pumpe 3,a,b\n", JSON)
	if strings.Count(complaints, "\n") != 1 || results(out) != results(plain) {
		t.Error(complaints, out)
	}
}

// GB/T 11362 gives a pump 1.8 for up to 10 hours a day, and 2.0 for more.
func TestCellsThatPlainlyAreTheInputAreRead(t *testing.T) {
	for _, c := range []struct {
		titles, cells string
		factor        float64
	}{
		{"motor,machine", "2.2kW/4,pump", 1.8},
		{"Stunden pro Tag,Motor [kW],Machine", "16,2.2kW/4,Pump", 2},
		{"rpm,Motor kW,machine,hours", "1450,2.2,pump,12.000", 1.8},
	} {
		out, _, complaints, err := rate(driveTitles+c.titles+"\n"+driveCells+c.cells+"\n", JSON)
		var got struct {
			Factor float64 `json:"service_factor"`
			Loaded bool    `json:"load_checked"`
		}
		if _ = json.Unmarshal([]byte(out), &got); err != nil || got.Factor != c.factor || !got.Loaded {
			t.Errorf("%s: %+v %v %s", c.cells, got, err, complaints)
		}
	}
	if out, _, _, _ := rate(driveTitles+"rpm,power,Motorwelle [mm]\n"+driveCells+"1450,1,70\n", CSV); !strings.Contains(out, ",fail,") {
		t.Errorf("a 70 mm shaft in a 62 mm pulley: %s", out)
	}
}

func TestAnUnreadMotorIsNotPassedAsUnloaded(t *testing.T) {
	for cell, unusable := range map[string]int{"2.2": 1, "2.2/4": 1, "ABB 2.2 kW": 1, "2.2kW/5": 1, "M12": 0} {
		if _, tally, complaints, _ := rate(driveTitles+"rpm,motor\n"+driveCells+"1450,"+cell+"\n", CSV); tally.Unusable != unusable {
			t.Errorf("%s: %+v %s", cell, tally, complaints)
		}
	}
}

func TestRatingAgainKeepsAnOwnOutputSpeed(t *testing.T) {
	once, _, _, _ := rate(driveTitles+"motor,out_rpm\n"+driveCells+"2.2kW/4,480\n", CSV)
	if twice, _, _, _ := rate(once, CSV); twice != once || !strings.Contains(once, "result_out_rpm") {
		t.Errorf("%s\n%s", once, twice)
	}
	older, _, _, _ := rate(driveTitles+"out_rpm,verdict,rules,order_code,limited_by\n"+driveCells+"480,pass,,,\n", CSV)
	if !strings.Contains(older, driveCells+"480,") {
		t.Error(older)
	}
}

func TestATensionWithItsUnitIsRead(t *testing.T) {
	for title, cell := range map[string]string{"tension": "300 N", "Riemenspannung [kN]": "0.3"} {
		if out, _, complaints, _ := rate(driveTitles+title+"\n"+driveCells+cell+"\n", JSON); !strings.Contains(out, `"pretension_n":300,`) {
			t.Error(complaints, out)
		}
	}
}

func TestAMoveIsReadOnAnAxisAlone(t *testing.T) {
	out, _, complaints, _ := rate("kind,belt,z1,z2,mass,Stroke [m],move_time,center\nlinear,elatech-m-std5,24,,40,1.2,2,\n"+
		"power,isync-t5,20,40,,1.2,2,150\n", JSON)
	if complaints != "" || !strings.Contains(out, `"center_mm":1520,`) || !strings.Contains(out, `"belt_speed_m_s":0.9,`) {
		t.Error(complaints, out)
	}
}

func TestAListsOwnLanguageIsRead(t *testing.T) {
	for _, c := range [][2]string{
		{"machine\npump", "Machine\nPumpe"}, {"machine\npump", "machine\npompa"}, {"machine,hours\nfan,16", "Machine,Stunden\nLuefter,16"},
		{"duty\nheavy", "Betriebsart\nschwer"}, {"duty\nheavy", "Servizio\npesante"}, {"duty\nmedium", "Belastungsart\nmittel"},
		{"remark\nS1", "Betriebsart\nS1"}, {"remark\nx", "Machine\nPumpe 3"},
		{"idler\nback:120", "Spannrolle\nRücken:120"}, {"idler\ninside:60", "galoppino\ninterno 60 mm"}, {"idler\nnone", "Spannrolle\nkeine"},
		{"service_factor\n2", "Fattore servizio\n2"}, {"start_torque\n80", "Coppia spunto\n80"},
	} {
		var results [2]string
		for i, column := range c {
			titles, cells, _ := strings.Cut(column, "\n")
			out, _, _, _ := rate(driveTitles+"rpm,power,"+titles+"\n"+driveCells+"1450,2.2,"+cells+"\n", JSON)
			_, results[i], _ = strings.Cut(out, "},")
		}
		if results[0] != results[1] || results[0] == "" {
			t.Errorf("%q:\n%s\n%s", c, results[0], results[1])
		}
	}
}

func TestATitleThatMayBeAnInputIsNeverPassedOverInSilence(t *testing.T) {
	for title, key := range map[string]string{
		"Maschine": "machine", "Faktor": "service_factor", "Anlauf [Nm]": "start_torque", "Macchina": "machine",
		"Betriebsrt": "duty", "Zugträgr": "cord", "Coppia spunta": "start_torque", "Fattore servizo": "service_factor", "Anlaufmomnet [Nm]": "start_torque",
		"Servizo": "duty",
	} {
		_, _, complaints, remarks, _ := rateAs(driveTitles+"rpm,power,"+title+"\n"+driveCells+"1450,2.2,2\n", Options{Format: CSV})
		if !strings.Contains(complaints+remarks, `--column "`+title+"="+key+`"`) {
			t.Errorf("%s: %s%s", title, complaints, remarks)
		}
	}
}

func TestACordUnderItsGermanTitleIsNotRatedAsSteel(t *testing.T) {
	out, _, complaints, _ := rate("belt,z1,z2,center,rpm,power,Zugträger\nelaflex-at10,25,50,500,1000,2,Aramid\n", JSON)
	if !strings.Contains(complaints, "aramid cords are not published") {
		t.Error(out, complaints)
	}
}

func TestAPlantsOwnTitlesDrawNoWarning(t *testing.T) {
	for _, title := range []string{
		"Bemerkung", "Lieferant", "Kostenstelle", "Betriebsmittel", "Standort", "Descrizione", "Fornitore", "Reparto", "Part number",
	} {
		if _, _, complaints, _ := rate(driveTitles+"rpm,power,"+title+"\n"+driveCells+"1450,2.2,2\n", JSON); complaints != "" {
			t.Errorf("%s: %s", title, complaints)
		}
	}
}

func TestHubIsAChoiceOrAGermanStroke(t *testing.T) {
	const axis = "kind,belt,z1,center,mass,speed,accel,%s\nlinear,elatech-m-std8,30,1000,10,1,1,%s\n"
	for _, c := range [][3]string{{"hub", "taper", "for a taper bush"}, {"Nabenart", "taper", "for a taper bush"}, {"Hub", "2000", `"verdict":"fail"`}} {
		if out, _, complaints, err := rate(fmt.Sprintf(axis, c[0], c[1]), JSON); err != nil || !strings.Contains(out, c[2]) {
			t.Error(c, err, complaints, out)
		}
	}
}

func TestAnAngleIsAMoveOnlyBesideItsTime(t *testing.T) {
	const pump = "belt,z1,z2,center,rpm,power,%s\nisync-at10,30,60,400,900,0.5,%s\n"
	const slope = "kind,belt,z1,center,mass,speed,%s\nconveyor,elatech-v-std8,30,4000,60,0.5,%s\n"
	for _, c := range [][4]string{
		{pump, "angle,dwell,ramp_time,gear ratio", "170,long,8,2", `"verdict":"pass"`},
		{pump, "move_time,dwell", "3,5", `"verdict":"pass"`},
		{pump, "angle,move_time,dwell [ms],load_inertia", "90,1,500,0.01", `"cycle_time_s":1.5`},
		{slope, "angle", "40", "As incline it could make the drive worse"},
		{strings.Replace(slope, ",0.5,", ",,", 1), "stroke,move_time,dwell", "250,1,2", `"cycle_time_s":3`},
	} {
		if out, _, complaints, err := rate(fmt.Sprintf(c[0], c[1], c[2]), JSON); err != nil || !strings.Contains(out, c[3]) {
			t.Error(c, err, complaints, out[max(strings.Index(out, `"findings"`), 0):])
		}
	}
}
