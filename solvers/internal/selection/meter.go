package selection

import "context"

// Meter counts work, in units of about one look at a vertex. Budgets in such
// units, unlike seconds, end a run at the same point on every machine.
type Meter struct {
	ctx             context.Context
	spent, nextLook int64
	stopped         bool
}

// workBetweenLooks keeps the cost of watching the context out of inner loops.
const workBetweenLooks = 1 << 13

// NewMeter returns a meter that also watches ctx.
func NewMeter(ctx context.Context) *Meter { return &Meter{ctx: ctx} }

// Spend counts work that was done.
func (m *Meter) Spend(work int) { m.spent += int64(work) }

// Spent is the work so far.
func (m *Meter) Spent() int64 { return m.spent }

// Stopped reports whether the context has ended. It finds out only as work is spent.
func (m *Meter) Stopped() bool {
	if m.spent >= m.nextLook {
		m.nextLook, m.stopped = m.spent+workBetweenLooks, m.ctx.Err() != nil
	}
	return m.stopped
}
