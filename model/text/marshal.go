package text

// MarshalText gives the English.
func (ph Phrase) MarshalText() ([]byte, error) { return []byte(ph), nil }

// MarshalText gives the text as it is.
func (v Verbatim) MarshalText() ([]byte, error) { return []byte(v), nil }

// MarshalText gives the figure as it was written.
func (n Number) MarshalText() ([]byte, error) { return []byte(n), nil }
