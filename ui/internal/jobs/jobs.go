// Package jobs reads the files that say what Find asks about each sort of machine.
package jobs

import (
	"bytes"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"pitchline/assets"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Machine is one file: the questions that make a job of it, and what is assumed besides.
type Machine struct {
	File         string `toml:"-"`
	Title, Short text.Phrase
	Kind         string
	Picture      string       // a sketch.Look
	Questions    []Question   `toml:"question"`
	Assumptions  []Assumption `toml:"assumption"`

	start  model.Job
	sample func() *model.Result
}

// Topic is an input of a job in the machine's own words.
type Topic struct {
	Key         model.Key
	Label, Text text.Phrase
}

// Question must be answered before there is a search, unless it is optional.
type Question struct {
	Topic
	Example  string // as it would be typed in metric units; it is never used as an answer
	Optional bool   // a requirement, which is not made if there is no answer
	// MostMetres marks a length that is asked in metres. A bare number above it was probably meant in mm,
	// and one below a hundredth of it in a larger unit.
	MostMetres float64 `toml:"most_metres"`
}

// Assumption is a choice of ours. Without a value, the model derives one from the answers.
type Assumption struct {
	Topic
	Value string
}

// All lists the built-in machines.
var All = sync.OnceValue(func() []*Machine {
	files, _ := fs.Glob(assets.Jobs, "jobs/*.toml")
	machines := make([]*Machine, len(files))
	for i, file := range files {
		content, err := assets.Jobs.ReadFile(file)
		if err == nil {
			machines[i], err = read(file, content)
		}
		if err != nil {
			panic(fmt.Sprintf("%s: %v", file, err)) // the files are embedded, and a test reads them
		}
	}
	return machines
})

func read(file string, content []byte) (*Machine, error) {
	m := &Machine{File: file, start: model.Job{Sort: model.Recommended}}
	if err := toml.NewDecoder(bytes.NewReader(content)).DisallowUnknownFields().Decode(m); err != nil {
		return nil, err
	}
	if err := Input(model.KeyKind).Set(&m.start, m.Kind, units.Metric); err != nil {
		return nil, err
	}
	for _, topic := range m.Topics() {
		if in := Input(topic.Key); in == nil || !in.AppliesTo(m.start.Design.Kind) {
			return nil, fmt.Errorf("%q is no input of a job of kind %s", topic.Key, m.Kind)
		}
	}
	for _, a := range m.Assumptions {
		if a.Value == "" {
			continue
		}
		if err := Input(a.Key).Set(&m.start, a.Value, units.Metric); err != nil {
			return nil, err
		}
	}
	m.sample = sync.OnceValue(m.makeSample)
	return m, nil
}

// Sample is a drive of the machine's kind and slope, for its picture. Its figures mean nothing.
func (m *Machine) Sample() *model.Result { return m.sample() }

func (m *Machine) makeSample() *model.Result {
	cat, d := catalog.Builtin(), model.Design{Kind: m.start.Design.Kind, Incline: m.start.Design.Incline}
	for _, belt := range cat.Belts() {
		if belt.Construction != d.Kind.Construction() {
			continue
		}
		if r, err := model.Evaluate(cat, model.Suggest(cat, d.On(belt))); err == nil {
			return r
		}
	}
	panic(m.File + ": no belt suits its kind") // the catalog is embedded, and a test draws every machine
}

// Input looks up an input of a job. It is nil for an unknown key.
func Input(key model.Key) *model.Input[model.Job] {
	inputs := model.JobInputs()
	if at := slices.IndexFunc(inputs, func(in *model.Input[model.Job]) bool { return in.Key == key }); at >= 0 {
		return inputs[at]
	}
	return nil
}

// Start is the job with the assumptions and no answer.
func (m *Machine) Start() model.Job { return m.start }

// Topics are the questions and then the assumptions.
func (m *Machine) Topics() (topics []Topic) {
	for _, q := range m.Questions {
		topics = append(topics, q.Topic)
	}
	for _, a := range m.Assumptions {
		topics = append(topics, a.Topic)
	}
	return topics
}

// Frequency is asked after the motor, if its power is in hp. It is a part of that input, and none of its own.
var Frequency = Question{Topic: Topic{Key: "frequency", Label: text.Phrase("Frequency"),
	Text: text.Phrase("Is it a 60 Hz motor, as in North America, or a 50 Hz one? Its plate says so.")}}

// Asks lists the questions for a job as it stands.
func (m *Machine) Asks(job *model.Job) []Question {
	questions := slices.Clone(m.Questions)
	motor := slices.IndexFunc(questions, func(q Question) bool { return q.Key == model.KeyMotor })
	if hz, isInDoubt := job.Design.MotorFrequency(); motor >= 0 && (hz != 0 || isInDoubt) {
		return slices.Insert(questions, motor+1, Frequency)
	}
	return questions
}

// Unanswered lists the questions that a job leaves open, and that a search needs.
func (m *Machine) Unanswered(job *model.Job) []Question {
	return slices.DeleteFunc(m.Asks(job), func(q Question) bool { return q.Optional || q.IsAnswered(job) })
}

// IsAnswered reports whether the job has a value for the question.
func (q Question) IsAnswered(job *model.Job) bool {
	if q.Key == Frequency.Key {
		hz, _ := job.Design.MotorFrequency()
		return hz != 0
	}
	return Input(q.Key).Get(job) != "" || q.Key == model.KeyOutRPM && job.Ratio.Known
}
