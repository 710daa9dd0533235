package report

import (
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
)

func figureJSON(value float64) []byte { return []byte(inFull(value)) }

// cellJSON is null where a table is blank.
func cellJSON(value float64) []byte {
	if value == 0 {
		return []byte("null")
	}
	return figureJSON(value)
}

func countJSON(count int) []byte { return strconv.AppendInt(nil, int64(count), 10) }

// boundJSON is null where a sheet sets no bound.
func boundJSON(teeth int) []byte {
	if teeth == 0 {
		return []byte("null")
	}
	return countJSON(teeth)
}

func lengthsJSON(l catalog.Lengths) []byte {
	var stock, toOrder []int
	for _, length := range l.Stock {
		if length.ToOrder {
			toOrder = append(toOrder, length.Teeth)
		} else {
			stock = append(stock, length.Teeth)
		}
	}
	return object{}.raw("stock_teeth", list(stock, countJSON)).raw("to_order_teeth", list(toOrder, countJSON)).
		raw("tooth_by_tooth", strconv.AppendBool(nil, l.HasRange())).raw("min_teeth", boundJSON(l.MinTeeth)).raw("max_teeth", boundJSON(l.MaxTeeth)).
		raw("by_width", list(l.ByWidth, func(w catalog.WidthLengths) []byte {
			return object{}.number("width_mm", model.Known(w.Width)).count("min_teeth", w.MinTeeth).count("max_teeth", w.MaxTeeth).end()
		})).end()
}

func powerTableJSON(table *catalog.PowerTable) []byte {
	if table == nil {
		return []byte("null")
	}
	factors := func(bound string, factors []catalog.Factor) []byte {
		return list(factors, func(f catalog.Factor) []byte {
			return object{}.raw(bound, figureJSON(f.Bound)).raw("factor", figureJSON(f.Value)).end()
		})
	}
	return object{}.raw("width_mm", figureJSON(table.Width)).raw("teeth", list(table.Teeth, countJSON)).
		raw("rows", list(table.Rows, func(row catalog.PowerRow) []byte {
			return object{}.raw("rpm", figureJSON(row.RPM)).raw("power_kw", list(row.Power, cellJSON)).
				raw("printed", list(asPrinted(table, row), cellJSON)).raw("shaded_teeth", list(shadedTeeth(table, row), countJSON)).end()
		})).
		raw("width_factors", factors("from_mm", table.WidthFactors)).raw("mesh_factors", factors("from_teeth", table.MeshFactors)).
		raw("length_factors", factors("up_to_mm", table.LengthFactors)).text("printed_unit", string(table.Unit)).end()
}

func shadedTeeth(table *catalog.PowerTable, row catalog.PowerRow) (teeth []int) {
	for i, isShaded := range row.Shaded {
		if isShaded {
			teeth = append(teeth, table.Teeth[i])
		}
	}
	return teeth
}

// widerTablesJSON lists the tables after the first, where each width has its own.
func widerTablesJSON(b *catalog.Belt) []byte {
	tables := b.Tables()
	return list(tables[min(1, len(tables)):], powerTableJSON)
}

func tensionRuleJSON(rule catalog.TensionRule) []byte {
	if rule.Share == 0 {
		return []byte("null")
	}
	return object{}.raw("share", figureJSON(rule.Share)).raw("with_service_factor", strconv.AppendBool(nil, rule.WithFactor)).
		raw("low_factor_share", cellJSON(rule.LowFactorShare)).raw("new_belt_factor", figureJSON(max(rule.NewBelt, 1))).end()
}
