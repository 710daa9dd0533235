package model_test

import (
	"encoding/json"
	"fmt"
	"log"

	"pitchline/catalog"
	"pitchline/model"
)

// A drive is rated, and what is wrong with it prints as it is and marshals as text.
func Example() {
	result, err := model.Evaluate(catalog.Builtin(), model.Design{Belt: "isync-at5", Z1: 10, Z2: 20, Center: model.Known(150)})
	if err != nil {
		log.Fatal(err)
	}
	finding := result.Findings[0]
	fmt.Printf("%v, %v: %v\n", finding.Level, finding.Rule, finding.Message)

	fix, err := json.Marshal(result.Fixes(finding)[0].Label)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(fix))
	// Output:
	// fail, min-teeth: Driver has 10 teeth; AT5 needs at least 15.
	// "use 15 and 30 teeth (same ratio)"
}
