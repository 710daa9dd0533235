package batch

import (
	"io"
	"sync"
)

// A chunk is large enough to be worth handing over, and small enough to keep memory low with any cells.
const chunkRows, chunkBytes, chunksPerCore = 64, 32 << 10, 4

// chunk is a run of rows that one core rates.
type chunk struct {
	entries []entry
	bytes   int
	encoder encoder
	rated   chan struct{}
}

// pipeline rates rows on several cores, and delivers them in their order. All but the rating
// happens on the goroutine that calls it, which rates too when it would otherwise wait.
type pipeline struct {
	rate       func(*entry)
	newEncoder func() encoder
	deliver    func(*entry) error

	filling *chunk
	sent    []*chunk // the oldest first
	spare   []*chunk
	unrated chan *chunk
	workers sync.WaitGroup
	err     error // of the first delivery that failed; none follows it
}

func (p *pipeline) start(cores int) {
	p.unrated = make(chan *chunk, cores*chunksPerCore)
	for range cores - 1 {
		p.workers.Go(func() {
			for c := range p.unrated {
				p.work(c)
			}
		})
	}
}

// stop waits for the workers, and drops what was not delivered.
func (p *pipeline) stop() {
	close(p.unrated)
	p.workers.Wait()
}

func (p *pipeline) work(c *chunk) {
	c.encoder.reset()
	for i := range c.entries {
		e := &c.entries[i]
		p.rate(e)
		if e.role != totalsRow {
			c.encoder.encode(e)
		}
		e.result = nil // it is large, and has been put into words
	}
	c.rated <- struct{}{}
}

func (p *pipeline) add(e *entry) {
	if p.filling == nil {
		p.filling = p.emptyChunk()
	}
	c := p.filling
	c.entries = append(c.entries, *e)
	c.bytes += len(e.header.kept) // a short row is filled up
	for _, cell := range e.cells {
		c.bytes += len(cell) + 1
	}
	if len(c.entries) == chunkRows || c.bytes >= chunkBytes {
		p.send()
	}
}

func (p *pipeline) emptyChunk() *chunk {
	last := len(p.spare) - 1
	if last < 0 {
		return &chunk{encoder: p.newEncoder(), rated: make(chan struct{}, 1)}
	}
	c := p.spare[last]
	p.spare, c.entries, c.bytes = p.spare[:last], c.entries[:0], 0
	return c
}

func (p *pipeline) send() {
	if len(p.sent) == cap(p.unrated) {
		p.deliverOldest()
	}
	p.unrated <- p.filling
	p.sent, p.filling = append(p.sent, p.filling), nil
}

func (p *pipeline) deliverOldest() {
	c := p.sent[0]
	p.await(c)
	for i := 0; i < len(c.entries) && p.err == nil; i++ {
		p.err = p.deliver(&c.entries[i])
	}
	p.sent, p.spare = p.sent[1:], append(p.spare, c)
}

func (p *pipeline) await(c *chunk) {
	for len(c.rated) == 0 {
		select {
		case <-c.rated:
			return
		case other := <-p.unrated:
			p.work(other)
		}
	}
	<-c.rated
}

// drain delivers every row that was added.
func (p *pipeline) drain() error {
	if p.filling != nil && p.err == nil {
		p.send()
	}
	for len(p.sent) > 0 && p.err == nil {
		p.deliverOldest()
	}
	return p.err
}

// drainingReader holds no row back while it waits for a slow source.
type drainingReader struct {
	source io.Reader
	rows   *pipeline
}

func (r drainingReader) Read(buffer []byte) (int, error) {
	if err := r.rows.drain(); err != nil {
		return 0, err
	}
	return r.source.Read(buffer)
}
