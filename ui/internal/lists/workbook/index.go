package workbook

import (
	"encoding/xml"
	"fmt"
	"path"
	"strconv"
	"strings"

	"pitchline/model/text"
)

// link is a relationship from one part to another.
type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// is goes by the type's last word, which strict and transitional workbooks share.
func (l link) is(kind string) bool { return path.Base(l.Type) == kind }

type links []link

// linksOf gives the links of a part, or of the package for "", with their targets as paths from the root.
func (a archive) linksOf(part string) (links, error) {
	folder, name := path.Split(part)
	found, err := decode[struct {
		All links `xml:"Relationship"`
	}](a, folder+"_rels/"+name+".rels")
	for i, l := range found.All {
		target := strings.ReplaceAll(l.Target, `\`, "/")
		if !path.IsAbs(target) {
			target = folder + target
		}
		found.All[i].Target = path.Join("/", target)[1:]
	}
	return found.All, err
}

func (all links) target(kind string) string {
	for _, l := range all {
		if l.is(kind) {
			return l.Target
		}
	}
	return ""
}

// index is what a workbook says about itself.
type index struct {
	XMLName    xml.Name
	Properties struct {
		Date1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		Pending bool `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []sheetEntry `xml:"sheets>sheet"`
	links  links
}

type sheetEntry struct {
	Name  string `xml:"name,attr"`
	State string `xml:"state,attr"`
	Link  string `xml:"id,attr"`
	part  string
}

func (s sheetEntry) isVisible() bool { return s.State == "" || s.State == "visible" }

// readIndex keeps the worksheets alone, as a chart or a macro holds no list.
func (a archive) readIndex() (x index, err error) {
	root, err := a.linksOf("")
	if err != nil {
		return x, err
	}
	name := root.target("officeDocument")
	if name == "" || path.Ext(name) == ".bin" { // .xlsb
		return x, errNotWorkbook
	}
	if x, err = decode[index](a, name); err != nil {
		return x, err
	}
	if x.XMLName.Local != "workbook" {
		return x, errNotWorkbook
	}
	x.links, err = a.linksOf(name)
	parts := map[string]string{}
	for _, l := range x.links {
		if l.is("worksheet") {
			parts[l.ID] = l.Target
		}
	}
	all := x.Sheets
	x.Sheets = nil
	for _, sheet := range all {
		if sheet.Name, sheet.part = unescape(sheet.Name), parts[sheet.Link]; sheet.part != "" {
			x.Sheets = append(x.Sheets, sheet)
		}
	}
	return x, err
}

// partOf finds a sheet by its name, or the first visible one.
func (x index) partOf(name string) (string, error) {
	var names []string
	for _, sheet := range x.Sheets {
		if name == "" && sheet.isVisible() || name != "" && strings.EqualFold(name, sheet.Name) {
			return sheet.part, nil
		}
		names = append(names, fmt.Sprintf("%q", sheet.Name))
	}
	if name == "" {
		return "", text.Error("the workbook has no visible sheet")
	}
	return "", text.Error("sheet: the workbook has no {name}; it has {sheets}", text.Terms{
		"name": text.Verbatim(strconv.Quote(name)), "sheets": text.Verbatim(strings.Join(names, ", ")),
	})
}
