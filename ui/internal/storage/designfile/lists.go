package designfile

import (
	"slices"
	"strconv"
	"strings"

	"pitchline/model"
)

// list is an array of tables. The x of the n-th [[wheel]] is the input wheel.n.x.
type list struct {
	name    string
	nextTag byte          // in a share code, the keys that follow are those of another table
	blank   model.Setting // gives a table its place, and says nothing
}

var lists = []*list{
	{string(model.KeyWheel), 0xff, model.Setting{Key: model.KeySide, Value: model.Inside.String()}},
	{string(model.KeyMove), 0xfe, model.Setting{Key: model.KeyTime, Value: "none"}},
}

func listNamed(name string) *list {
	if at := slices.IndexFunc(lists, func(l *list) bool { return l.name == name }); at >= 0 {
		return lists[at]
	}
	return nil
}

// place is a table of a list, counted from 1. The zero place holds the design's own inputs.
type place struct {
	list   *list
	number int
}

// splitKey takes wheel.3.x apart.
func splitKey(key model.Key) (at place, name string) {
	if parts := strings.Split(string(key), "."); len(parts) == 3 {
		number, _ := strconv.Atoi(parts[1]) // a key without one is refused when it is set
		return place{listNamed(parts[0]), number}, parts[2]
	}
	return place{}, string(key)
}

func (p place) key(name string) model.Key {
	if p.list == nil {
		return model.Key(name)
	}
	return model.Key(p.list.name + "." + strconv.Itoa(p.number) + "." + name)
}

// counter numbers the tables as they come.
type counter map[*list]int

func (c counter) next(l *list) place {
	c[l]++
	return place{l, c[l]}
}
