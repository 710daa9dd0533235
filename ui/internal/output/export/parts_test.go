package export

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"pitchline/catalog"
	"pitchline/model"
)

func TestAPartsListSaysThatItsDriveFailsAndHoldsNoFormula(t *testing.T) {
	d := example(t, "pump").Design
	d.Name, d.ServiceFactor, d.Shaft1 = "=1+1", model.Known(50), model.Known(19)
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	plain, errCSV := ofOneDrive(Order.csv)(r, nil)
	packed, errBook := ofOneDrive(Order.workbook)(r, nil)
	book, err := excelize.OpenReader(bytes.NewReader(packed))
	if err != nil || errCSV != nil || errBook != nil {
		t.Fatal(err, errCSV, errBook)
	}
	records, _ := csv.NewReader(bytes.NewReader(plain)).ReadAll()
	cells, _ := book.GetRows("Parts")
	for name, rows := range map[string][][]string{"'=1+1": records, "=1+1": cells} {
		if len(rows) != 4 || !slices.Equal(rows[2][6:8], []string{"19", "the shaft as given"}) {
			t.Fatalf("%q", rows)
		}
		for _, row := range rows[1:] {
			if row[1] != "1" || !strings.Contains(row[checkColumn], "do not order") || row[10] != name {
				t.Errorf("%q", row)
			}
		}
	}
	if formula, _ := book.GetCellFormula("Parts", "K2"); formula != "" {
		t.Errorf("the name became the formula %q", formula)
	}
}

func TestTheReportShowsWhatTheMotorAndTheMachineBring(t *testing.T) {
	d := example(t, "pump").Design
	if err := d.Override([]model.Setting{{Key: model.KeyMotor, Value: "2.2kW/4"}, {Key: model.KeyMachine, Value: "pump"}}); err != nil {
		t.Fatal(err)
	}
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	page := string(plainText(r, nil))
	if strings.Count(page, "(typical of such a motor)") != 4 || !strings.Contains(page, "8 (assumed)") ||
		!strings.Contains(page, "(for this machine") || !strings.Contains(page, "(the motor's typical shaft)") {
		t.Error(page)
	}
}
