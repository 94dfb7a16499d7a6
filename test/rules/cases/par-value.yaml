pass:
  at par: { award.price: 1 }
  a par value of ten fen: { company.parValue: 0.1, award.price: 0.1 }
  adjusted to par before the grant:
    { award.price: 1.50, events: [{ date: 2025-07-01, type: distribution, bonus: 0.5 }] }
  registered stock, whose price only serves a repurchase:
    { award.price: 1.20, reserve: null, events: [{ date: 2025-09-01, type: distribution, bonus: 0.5 }] }
fail:
  under par, even self-set: { award.price: 0.99, award.pricing.selfSet: { reason: 留住团队, adviser: 示例证券 } }
  adjusted below par before the grant:
    { award.price: 1.20, events: [{ date: 2025-07-01, type: distribution, bonus: 0.5 }], $finding: { actual: "0.80" } }
  adjusted below par before new shares are registered:
    { award.price: 1.20, events: [{ date: 2025-07-15, type: distribution, bonus: 0.5 }] }
  an option exercised below par:
    award.instrument: option
    award.price: 1.80
    $finding: { actual: "0.90" }
    performance.results: { revenue: { 2024: 10亿, 2025: 12亿 } }
    events:
      - { date: 2025-09-01, type: distribution, bonus: 1 }
      - { date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: A } }
      - { date: 2026-07-15, type: exercise }
none:
  an ESOP may take bought-back shares for nothing: { $plan: esop-life, award.price: 0 }
warn:
  a reserve that is still to be granted:
    { award.price: 1.20, events: [{ date: 2025-09-01, type: distribution, bonus: 0.5 }] }
  an option on bought-back shares, exercised below par:
    award.instrument: option
    award.sources: [buyback]
    award.price: 1.80
    performance.results: { revenue: { 2024: 10亿, 2025: 12亿 } }
    events:
      - { date: 2025-09-01, type: distribution, bonus: 1 }
      - { date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: A } }
      - { date: 2026-07-15, type: exercise }
