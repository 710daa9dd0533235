package catalog

// Figures names a group of a sheet's figures.
type Figures string

// The groups, as a sheet's [origin] table names them.
const (
	FiguresMinimums   Figures = "minimums" // the least pulleys and idlers
	FiguresLoads      Figures = "loads"    // what the cords allow
	FiguresWeight     Figures = "weight"
	FiguresSpringRate Figures = "spring_rate"
	FiguresRating     Figures = "rating"
	FiguresLengths    Figures = "lengths"
	FiguresSection    Figures = "section"
	FiguresLimits     Figures = "limits"
)

// AllFigures lists the groups, the weightiest first.
func AllFigures() []Figures {
	return []Figures{FiguresRating, FiguresLoads, FiguresMinimums, FiguresLimits, FiguresWeight, FiguresSpringRate, FiguresLengths, FiguresSection}
}

// Origin says where figures come from that the maker does not print for this belt.
type Origin string

// Published is the zero Origin.
const (
	Published   Origin = ""
	Estimated   Origin = "estimated"   // worked out by us from other figures
	Borrowed    Origin = "borrowed"    // from a like belt, by us
	Unconfirmed Origin = "unconfirmed" // carried over from the sheet that a user started from
)
