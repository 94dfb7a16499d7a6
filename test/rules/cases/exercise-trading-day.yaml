base:
  {
    award.instrument: option,
    award.price: 16.10,
    performance.results: { revenue: { 2024: 10亿, 2025: 12亿 } },
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: A } }],
  }
pass:
  a Friday: { events.1: { date: 2026-07-17, type: exercise } }
fail:
  a Saturday: { events.1: { date: 2026-07-18, type: exercise } }
