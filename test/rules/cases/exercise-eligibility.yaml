base:
  {
    award.instrument: option,
    award.price: 16.10,
    performance.results: { revenue: { 2024: 10亿, 2025: 12亿 } },
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: A } }],
  }
pass:
  rights end at once: {}
  an exercise earlier on the day of the bar:
    events.1: { date: 2026-07-15, type: exercise, holder: E3 }
    events.2: { date: 2026-07-15, type: departure, holder: E3, reason: disqualified }
warn:
  grace after moving to a barred post: { leavers.ineligible-post: { unvested: forfeit, graceMonths: 6 } }
  a leaver who exercises under another id:
    first.allocation.1: { id: E03, name: 员工丙, quantity: 40万 }
    events.0.ratings: { E1: A, E03: A, E3: A }
    events.1: { date: 2026-07-15, type: departure, holder: E3, reason: resignation }
    events.2: { date: 2026-07-16, type: exercise, holder: E03 }
fail:
  grace for the disqualified: { leavers.disqualified.graceMonths: 1 }
  an exercise within such grace:
    leavers.ineligible-post: { unvested: forfeit, graceMonths: 6 }
    events.1: { date: 2026-07-15, type: departure, holder: E3, reason: ineligible-post }
    events.2: { date: 2026-07-16, type: exercise, holder: E3 }
  an exercise under the person's other id:
    first.allocation.1: { id: E03, name: 员工丙, quantity: 40万 }
    events.0.ratings: { E1: A, E03: A, E3: A }
    events.1: { date: 2026-07-15, type: departure, holder: E3, reason: disqualified }
    events.2: { date: 2026-07-16, type: exercise, holder: E03 }
  a reserve that was granted after the bar:
    leavers.ineligible-post: { unvested: forfeit }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    reserve.tranches.0.year: 2025
    events.1: { date: 2025-09-01, type: departure, holder: E3, reason: ineligible-post }
    events.2: { date: 2026-11-04, type: exercise, grant: reserve }
none:
  no pass once the replay has stopped: { events.0.ratings.E9: A }
