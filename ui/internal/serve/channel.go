package serve

import (
	"image"

	gossh "golang.org/x/crypto/ssh"
)

// channel passes on only those requests of a session that the designer needs. It takes window
// changes itself, as the library would block on them and race with the session's start.
type channel struct {
	gossh.NewChannel
	resized chan image.Point // holds the latest size
	closed  func()
}

func (c *channel) Accept() (gossh.Channel, <-chan *gossh.Request, error) {
	stream, requests, err := c.NewChannel.Accept()
	if err != nil {
		return nil, nil, err
	}
	passed := make(chan *gossh.Request)
	go func() {
		defer c.closed()
		defer close(passed)
		const mostVariables, longestVariable = 64, 1024
		variables := 0
		for request := range requests {
			switch request.Type {
			case "shell", "exec", "pty-req":
				passed <- request
			case "window-change":
				c.resize(request)
			case "env":
				variables++
				if variables <= mostVariables && len(request.Payload) <= longestVariable {
					passed <- request
					break
				}
				fallthrough
			default:
				_ = request.Reply(false, nil)
			}
		}
	}()
	return stream, passed, nil
}

func (c *channel) resize(request *gossh.Request) {
	var window struct {
		Columns, Rows uint32
		Pixels        []byte `ssh:"rest"`
	}
	err := gossh.Unmarshal(request.Payload, &window)
	_ = request.Reply(err == nil, nil)
	if err != nil {
		return
	}
	select {
	case <-c.resized:
	default:
	}
	c.resized <- image.Pt(int(window.Columns), int(window.Rows))
}
