package wording

import (
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// ListedPart is a part with the words that every parts list says of it.
type ListedPart struct {
	model.Part
	Supply    text.Text // from stock or made to order
	Details   text.Text // its sizes; nil for a belt or an unlisted clamp, whose designation has them
	BoreBasis text.Text // where the bore comes from; nil with no bore
}

// Parts is the parts list with its texts.
func Parts(r *model.Result) (listed []ListedPart) {
	var bushed []ListedPart // the pulleys whose bushes are still to come
	for i, part := range r.Parts() {
		line := ListedPart{Part: part, Supply: supply(part)}
		switch {
		case i == 0:
		case i <= len(r.Wheels):
			line.Details, line.BoreBasis = part.Description, boreBasis(r, part, r.Wheels[i-1], i == 1)
			if part.HasBush {
				bushed = append(bushed, line)
			} else if r.Wheels[i-1].Teeth == 0 {
				line.Supply = text.New("bought or made to size")
			}
		case len(bushed) > 0:
			line.Details, line.BoreBasis, bushed = part.Description, bushed[0].BoreBasis, bushed[1:]
		case part.Maker != "":
			line.Details = part.Description
		default:
			line.Supply = text.New("bought or made to size")
		}
		listed = append(listed, line)
	}
	return listed
}

func supply(part model.Part) text.Text {
	switch {
	case part.Designation == nil:
		return text.New("no belt can be ordered")
	case part.IsStock:
		return text.New("from stock")
	}
	return text.New("made to order")
}

func boreBasis(r *model.Result, part model.Part, wheel model.WheelResult, isDriver bool) text.Text {
	switch {
	case !part.Bore.Known:
		return nil
	case part.IsBoreAssumed && !part.HasBush && wheel.Stock != nil && part.Bore.Value == wheel.Stock.PilotBore:
		return text.New("the pilot bore, enough for the torque; our assumption")
	case part.IsBoreAssumed:
		return text.New("our least for the torque; give the shaft before ordering")
	case isDriver && !r.Design.Shaft1.Known && (len(r.Design.Wheels) == 0 || !r.Design.Wheels[0].Shaft.Known):
		return text.New("the motor's typical shaft")
	}
	return text.New("the shaft as given")
}

// PartRows gives the parts to order, as name and text. A row with no name goes on from the one above.
func PartRows(r *model.Result) (rows [][]text.Text) {
	for _, part := range Parts(r) {
		rows = append(rows, []text.Text{part.Title(), part.order()})
		for _, more := range []text.Text{part.Details, part.Bores()} {
			if more != nil {
				rows = append(rows, []text.Text{nil, more})
			}
		}
	}
	return rows
}

func (p ListedPart) order() text.Text {
	item, maker := p.Designation, text.Verbatim(p.Maker)
	switch {
	case item == nil:
		return p.Description
	case p.Maker != "" && !strings.HasPrefix(item.In(units.Metric), p.Maker):
		item = text.Join(": ", maker, item)
	}
	return text.New("{quantity} × {part}, {supply}", text.Terms{"quantity": text.Count(p.Quantity), "part": item, "supply": p.Supply})
}

// Bores gives the bore with its basis and the largest one, or nil.
func (p ListedPart) Bores() text.Text {
	bore, largest := units.Length.Of(p.Bore.Value), units.Length.Of(p.MaxBore.Value)
	if !p.IsBoreAssumed { // it is ordered to the digit: 1.625 in
		bore = bore.Finer(2)
	}
	switch {
	case p.HasBush: // the bush has the bore
	case p.Bore.Known && p.MaxBore.Known:
		return text.New("bore {bore} ({basis}), largest bore {largest}", text.Terms{"bore": bore, "basis": p.BoreBasis, "largest": largest})
	case p.Bore.Known:
		return text.New("bore {bore} ({basis})", text.Terms{"bore": bore, "basis": p.BoreBasis})
	case p.MaxBore.Known:
		return text.New("no shaft given, largest bore {largest}", largest)
	}
	return nil
}

// DoNotOrder heads the parts of a drive that fails, and is nil for any other.
func DoNotOrder(r *model.Result) text.Text {
	if r.Verdict() != model.Fail {
		return nil
	}
	return text.New("This drive FAILS its checks: do not order these parts.")
}

// pulleyCredits name the publications of the built-in lists, by maker.
var pulleyCredits = map[string]text.Phrase{
	"optibelt": "Stock pulleys: optibelt ZRS, product range 2014, and Technical Manual, Rubber Timing Belt Drives; model-transcribed, not compared with print.",
	"Gates":    "Stock sprockets: Gates, Drive Design Manuals 17195 and 17595; model-transcribed, not compared with print.",
}

// pulleySources credits the lists that a drive's stock pulleys come from.
func pulleySources(r *model.Result) text.Text {
	var builtIn, own text.Text
	for _, wheel := range r.Wheels {
		switch {
		case wheel.Stock == nil:
		case wheel.Stock.Own:
			own = text.New("Stock pulleys: your own list.")
		default:
			builtIn = pulleyCredits[wheel.Stock.Maker]
		}
	}
	if builtIn == nil && own == nil {
		return nil
	}
	return text.Join(" ", builtIn, own)
}
