base:
  {
    award.instrument: option,
    award.price: 16.10,
    performance.results: { revenue: { 2024: 10亿, 2025: 12亿 } },
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: A } }],
    disclosures: [{ type: half-year, date: 2026-08-20 }],
  }
pass:
  sixteen days before the report: { events.1: { date: 2026-08-04, type: exercise } }
warn:
  type II stock fifteen days before:
    {
      company.board: star,
      award.instrument: restricted-stock-2,
      first.registered: null,
      events.1: { date: 2026-08-05, type: exercise },
    }
fail:
  options fifteen days before: { events.1: { date: 2026-08-05, type: exercise } }
  an ESOP's sale: { $plan: esop-life, events.9.date: 2025-08-12 }
none:
  a release of restricted stock: { award.instrument: restricted-stock, events.1: { date: 2026-08-05, type: exercise } }
