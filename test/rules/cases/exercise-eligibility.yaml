base:
  {
    award.instrument: option,
    award.price: 16.10,
    performance.results: { revenue: { 2024: 10亿, 2025: 12亿 } },
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: A } }],
  }
pass:
  rights end at once: {}
warn:
  grace after moving to a barred post: { leavers.ineligible-post: { unvested: forfeit, graceMonths: 6 } }
fail:
  grace for the disqualified: { leavers.disqualified.graceMonths: 1 }
  an exercise within such grace:
    leavers.ineligible-post: { unvested: forfeit, graceMonths: 6 }
    events.1: { date: 2026-07-15, type: departure, holder: E3, reason: ineligible-post }
    events.2: { date: 2026-07-16, type: exercise, holder: E3 }
