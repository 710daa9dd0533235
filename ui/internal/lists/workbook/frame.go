package workbook

import (
	"fmt"
	"html"
	"strings"
	"unicode/utf8"
)

// Tone is the colour of a verdict.
type Tone int

// The tones: none, green, amber, red and grey. Each is also the number of its cell style.
const (
	Plain Tone = iota
	Good
	Caution
	Bad
	Neutral
)

const headerStyle = int(Neutral) + 1

var toneColours = [...]struct{ text, fill string }{
	Good: {"006100", "C6EFCE"}, Caution: {"7F4F00", "FFEB9C"}, Bad: {"9C0006", "FFC7CE"}, Neutral: {"404040", "E7E6E6"},
}

// The parts round a sheet's rows, after ECMA-376.
const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas     = "http://schemas.openxmlformats.org/"
	mainSchema  = schemas + "spreadsheetml/2006/main"
	linkSchema  = schemas + "officeDocument/2006/relationships"
	partType    = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	openLinks   = `<Relationships xmlns="` + schemas + `package/2006/relationships">`

	sheetPart = "xl/worksheets/sheet1.xml"
	indexPart = "xl/workbook.xml"

	contentTypes = `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/` + indexPart + `" ContentType="` + partType + `sheet.main+xml"/>` +
		`<Override PartName="/` + sheetPart + `" ContentType="` + partType + `worksheet+xml"/>` +
		`<Override PartName="/xl/styles.xml" ContentType="` + partType + `styles+xml"/></Types>`
	packageLinks = openLinks + `<Relationship Id="rId1" Type="` + linkSchema + `/officeDocument" Target="` + indexPart + `"/></Relationships>`
	indexLinks   = openLinks + `<Relationship Id="rId1" Type="` + linkSchema + `/worksheet" Target="worksheets/sheet1.xml"/>` +
		`<Relationship Id="rId2" Type="` + linkSchema + `/styles" Target="styles.xml"/></Relationships>`
)

// style is a tone or the header's look, with a number format.
type style struct {
	base   int
	format *numberFormat
}

// styleSheet has the plain style, one for each tone, the header's, and then those with a number format.
func styleSheet(formatted []style) string {
	const face = `<sz val="11"/>%s<name val="Calibri"/></font>`
	var fonts, fills, cells, codes strings.Builder
	for tone := Good; tone <= Neutral; tone++ {
		fmt.Fprintf(&fonts, "<font>"+face, `<color rgb="FF`+toneColours[tone].text+`"/>`)
		fmt.Fprintf(&fills, `<fill><patternFill patternType="solid"><fgColor rgb="FF%s"/></patternFill></fill>`, toneColours[tone].fill)
	}
	addStyle := func(base, formatID int) {
		fill := 0
		if base != int(Plain) && base != headerStyle {
			fill = base + 1
		}
		fmt.Fprintf(&cells, `<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>`,
			formatID, base, fill)
	}
	for base := range headerStyle + 1 {
		addStyle(base, 0)
	}
	custom := 0
	for _, s := range formatted {
		id := s.format.id
		if s.format.code != "" {
			id, custom = firstCustomFormat+custom, custom+1
			fmt.Fprintf(&codes, `<numFmt numFmtId="%d" formatCode="%s"/>`, id, strings.ReplaceAll(string(appendEscaped(nil, s.format.code)), `"`, "&quot;"))
		}
		addStyle(s.base, id)
	}
	numberFormats := ""
	if custom > 0 {
		numberFormats = fmt.Sprintf(`<numFmts count="%d">%s</numFmts>`, custom, &codes)
	}
	return `<styleSheet xmlns="` + mainSchema + `">` + numberFormats +
		fmt.Sprintf(`<fonts count="6"><font>`+face+"%s<font><b/>"+face+"</fonts>", "", &fonts, "") +
		`<fills count="6"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>` + fills.String() + `</fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		fmt.Sprintf(`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="%d">%s</cellXfs>`,
			headerStyle+1+len(formatted), &cells) +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
}

// indexOfSheet names the sheet and the cells that its filter covers.
func indexOfSheet(sheet string, columns, rows int, date1904 bool) string {
	quoted := strings.ReplaceAll(sheet, "'", "''")
	return fmt.Sprintf(`<workbook xmlns="%s" xmlns:r="%s"><workbookPr date1904="%t"/><bookViews><workbookView/></bookViews>`+
		`<sheets><sheet name="%s" sheetId="1" r:id="rId1"/></sheets><definedNames>`+
		`<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">'%s'!$A$1:$%s$%d</definedName></definedNames></workbook>`,
		mainSchema, linkSchema, date1904, html.EscapeString(sheet), html.EscapeString(quoted), columnName(columns), rows)
}

// beforeRows freezes the titles and sets the columns' widths.
func beforeRows(columns []Column) []byte {
	head := []byte(declaration + `<worksheet xmlns="` + mainSchema + `"><sheetViews><sheetView tabSelected="1" workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`)
	if len(columns) > 0 {
		head = append(head, "<cols>"...)
		for i, column := range columns {
			head = fmt.Appendf(head, `<col min="%d" max="%[1]d" width="%g" customWidth="1" hidden="%t"/>`, i+1, column.width, column.IsHidden)
		}
		head = append(head, "</cols>"...)
	}
	return append(head, "<sheetData>"...)
}

func afterRows(columns, rows int) string {
	return fmt.Sprintf(`</sheetData><autoFilter ref="A1:%s%d"/></worksheet>`, columnName(columns), rows)
}

// columnName is A for the first column, and AA for the 27th.
func columnName(column int) string {
	name := ""
	for column = max(column, 1); column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

// widthFor is in letters.
func widthFor(title string) float64 {
	const narrowest, widest, filterButton = 14, 40, 4
	return float64(min(max(utf8.RuneCountInString(title)+filterButton, narrowest), widest))
}
