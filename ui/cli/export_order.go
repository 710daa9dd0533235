package cli

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/wording"
)

const mostOrdered = 200 // drives

// namesSeveral tells the files of an order from the words of one name, or the lines of one share code.
func (s *session) namesSeveral(args []string) bool {
	isFile := func(name string) bool { return s.store != nil && s.store.Has(name) }
	return len(args) > 1 && !designfile.IsCode(args[0]) && !isFile(strings.Join(args, " ")) && slices.ContainsFunc(args, isFile)
}

func (s *session) exportOrder(files []string, readResult func([]string) (*model.Result, error), format export.Format, output string) error {
	if len(files) > mostOrdered {
		return text.Error("an order holds up to {most} drives, but got {count}", text.Terms{"most": text.Count(mostOrdered), "count": text.Count(len(files))})
	}
	var order export.Order
	var verdict error
	for _, file := range files {
		r, err := readResult([]string{file})
		if err != nil && !strings.Contains(err.Error(), filepath.Base(file)) {
			err = text.At(text.Verbatim(file), err)
		}
		if err != nil {
			return err
		}
		order.Drives, verdict = append(order.Drives, export.Drive{Result: r, Name: nameInOrder(order, r, file)}), cmp.Or(verdict, verdictCode(r))
	}
	order.Catalog = s.catalog
	content, err := format.RenderOrder(order, s.language)
	if err != nil {
		return err
	}
	for _, remark := range append(format.OrderWarnings(order), order.Sharing()...) {
		s.notify(inUnits(order.Drives[0].Design.Units, remark))
	}
	return cmp.Or(s.writeAll(output, content), verdict)
}

// nameInOrder is the design's name, or the file's where it has none or another drive has that name.
func nameInOrder(order export.Order, r *model.Result, file string) text.Text {
	name := wording.OfDesign(r.Design.Name)
	isTaken := slices.ContainsFunc(order.Drives, func(d export.Drive) bool { return d.Design.Name == r.Design.Name && !d.Design.Equal(r.Design) })
	if name.In(units.Metric) == "" || isTaken {
		return text.Verbatim(strings.TrimSuffix(file, ".toml"))
	}
	return name
}
