package typed

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
)

// InAnyLanguage gives the English for the words in a list's cell. A list has a language of its
// own, so its results do not depend on that of whoever rates it.
func InAnyLanguage(in *model.Input[model.Design], cell string) string {
	mayBeMachine := in.Key == model.KeyMachine && !strings.ContainsFunc(cell, unicode.IsDigit)
	hasWords := in.Form == model.ChoiceForm || mayBeMachine || in.Key == model.KeyIdler
	if !hasWords || slices.Contains(in.Choices, cell) { // this spares reading the languages' files
		return cell
	}
	for _, l := range translations() {
		if english := wordsInEnglish(l, in.Key, cell); english != cell {
			return english
		}
	}
	return cell
}

var translations = sync.OnceValue(func() []*language.Language { return language.All()[1:] })

const none language.Phrase = "none"

func wordsInEnglish(l *language.Language, key model.Key, value string) string {
	made := dictionaries[l.Code()]
	if made == nil {
		return value
	}
	words := made()
	if key == model.KeyIdler && fold(value) != fold(l.Say(none)) {
		size := strings.TrimLeftFunc(value, unicode.IsLetter)
		return words.english(key, strings.TrimSuffix(value, size)) + size
	}
	return words.english(key, value)
}

// dictionary has the English for each folded word that an input shows.
type dictionary map[model.Key]map[string]string

func (d dictionary) english(key model.Key, word string) string {
	if d[key] != nil {
		if english, known := d[key][fold(word)]; known {
			return english
		}
	}
	return word
}

// dictionaries are by language code. Each is made when first needed, so German does not wait for Italian's file.
var dictionaries = func() map[string]func() dictionary {
	all := map[string]func() dictionary{}
	for _, code := range language.Codes()[1:] {
		all[code] = sync.OnceValue(func() dictionary {
			l, _ := language.Named(code) // it is one of the codes
			return dictionaryOf(l)
		})
	}
	return all
}()

func dictionaryOf(l *language.Language) dictionary {
	words := dictionary{model.KeyMachine: {}, model.KeyIdler: {fold(l.Say(none)): string(none)}}
	for word, names := range l.Names {
		key := model.KeyMachine
		if word == model.Inside.String() || word == model.Back.String() {
			key = model.KeyIdler
		}
		for _, name := range names {
			words[key][fold(name)] = word
		}
	}
	addChoices(words, l, model.Inputs())
	addChoices(words, l, model.JobInputs())
	return words
}

func addChoices[T any](words dictionary, l *language.Language, inputs []*model.Input[T]) {
	for _, in := range inputs {
		if in.Form != model.ChoiceForm {
			continue
		}
		words[in.Key] = map[string]string{}
		for _, choice := range in.Choices {
			var chosen T
			if in.Set(&chosen, choice, units.Metric) == nil {
				words[in.Key][fold(text.Printer{Language: l}.Say(in.Shown(&chosen)))] = choice
			}
		}
	}
}

// fold makes Lüfter and LUEFTER one name. Digits stay, as "Pumpe 3" is a label.
func fold(name string) string {
	isSign := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return strings.Join(strings.FieldsFunc(plaintext.ASCII(strings.ToLower(name)), isSign), "")
}
