// Package stand reads the file that says whose stand it is.
package stand

import (
	"image"
	"image/color"
	"slices"
)

// Stand is a company as its visitors and customers see it. All but the Name may be missing.
type Stand struct {
	Name, Address, Phone, Email, Web string

	Logo   *Logo
	Colour *color.RGBA
	Makers []string // as the catalog spells them
	// Language is the code of the one that a kiosk returns to, or "".
	Language string
}

// Logo is a picture on white.
type Logo struct {
	Image image.Image
	PNG   []byte
}

// Contacts lists the address and the other ways to reach the company, as far as they are given.
func (s *Stand) Contacts() []string {
	return slices.DeleteFunc([]string{s.Address, s.Phone, s.Email, s.Web}, func(contact string) bool { return contact == "" })
}

// Mailbox is the e-mail address, or "" if there is none or no stand.
func (s *Stand) Mailbox() string {
	if s == nil {
		return ""
	}
	return s.Email
}
