pass:
  a target lowered before the third-quarter report:
    { $asOf: 2025-10-27, $amend: { performance.targets.2025.tiers.0.atLeast: 19% } }
  next year's lowered after it: { $asOf: 2025-10-29, $amend: { performance.targets.2026.trigger: 25% } }
  a target raised after it: { $asOf: 2025-10-29, $amend: { performance.targets.2025.tiers.0.atLeast: 21% } }
  a target lowered in Shenzhen:
    { company.board: szse-main, $asOf: 2025-10-29, $amend: { performance.targets.2025.tiers.0.atLeast: 19% } }
  a Shanghai ESOP's change goes to the shareholders:
    {
      $plan: zhongman-esop,
      $asOf: 2026-05-06,
      $amend: { plan.termMonths: 100 },
      $finding: { citation: { article: 6.6.8 } },
    }
  a higher price: { $amend: { award.price: 8.06 } }
  a later release: { $amend: { first.tranches.0.share: 20%, first.tranches.2.share: 50% } }
  a lower price before approval: { $plan: yueyang-restricted, $amend: { award.price: 6.54 } }
  a lower price before a meeting that is only planned: { $asOf: 2025-06-29, $amend: { award.price: 8.04 } }
  a dividend recorded as an event: { $amend: { events: [{ date: 2025-09-01, type: distribution, cash: 0.5 }] } }
  a reserve priced as the first grant, after a bonus issue:
    $amend:
      {
        events: [{ date: 2025-09-01, type: distribution, bonus: 0.4 }],
        reserve.granted: 2025-11-03,
        reserve.price: 5.75,
      }
  a result corrected within its tier:
    performance.results: { revenue: { 2024: 10亿, 2025: 11亿 } }
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: C } }]
    $amend: { performance.results.revenue.2025: 11.1亿 }
warn:
  # 20% of the 420,000 that two holders have in the tranche.
  a result raised after its assessment:
    performance.results: { revenue: { 2024: 10亿, 2025: 11亿 } }
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: C } }]
    $amend: { performance.results.revenue.2025: 12亿 }
    $finding: { actual: 84000 }
  a rating raised after its assessment:
    performance.results: { revenue: { 2024: 10亿, 2025: 11亿 } }
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: C } }]
    $amend: { events.0.ratings.E3: A }
  an assessment dropped:
    performance.results: { revenue: { 2024: 10亿, 2025: 11亿 } }
    events: [{ date: 2026-04-28, type: assessment, year: 2025, ratings: { E1: A, E2: A, E3: C } }]
    $amend: { events: [] }
  a target lowered after the third-quarter report:
    { $asOf: 2025-10-29, $amend: { performance.targets.2025.tiers.0.atLeast: 19% } }
  a higher payout for a low rating after it: { $asOf: 2025-10-29, $amend: { performance.ratings.2.payout: 10% } }
  another way to pass after it:
    $asOf: 2027-11-01
    $amend:
      {
        performance.targets.2027:
          { any: [{ metric: revenue, growthOver: 2024, atLeast: 60% }, { metric: revenue, atLeast: 9亿 }] },
      }
  another base year after the third-quarter report:
    { $asOf: 2025-10-29, $amend: { performance.targets.2025.growthOver: 2023 } }
  an ESOP's lower price: { $plan: esop-life, $amend: { award.price: 4.99 } }
fail:
  a target lowered once its year is assessed:
    company.board: szse-main
    performance.results: { revenue: { 2024: 10亿, 2025: 10.5亿 } }
    events: [{ date: 2026-04-22, type: assessment, year: 2025 }]
    $amend: { performance.targets.2025.tiers.1.atLeast: 5% }
    $finding: { citation: { article: "25" } }
  a person moved to a new, quicker class:
    $amend:
      first.quantity: 140万
      first.allocation.2: null
      awards.0.grants.2:
        id: quick
        quantity: 20万
        allocation: [{ id: E3, name: 员工丙, quantity: 20万 }]
        tranches: [{ from: 12, to: 24, share: 50% }, { from: 24, to: 36, share: 50% }]
  a lower ratio for a reserve that is priced at grant:
    { reserve.pricing: { basis: at-grant, ratio: 80% }, $amend: { reserve.pricing.ratio: 79% } }
  one fen lower: { $amend: { award.price: 8.04 } }
  lower under another name: { $amend: { award.id: renamed, award.price: 8.04 } }
  a grant's own lower price: { $amend: { first.price: 8.04 } }
  more in the first tranche: { $amend: { first.tranches.0.share: 31%, first.tranches.2.share: 39% } }
  a tranche a month sooner: { $amend: { first.tranches.2.from: 35 } }
  counting from the grant: { $amend: { award.countFrom: grant } }
  the quicker late schedule starts earlier: { $plan: star-type-two, $amend: { reserve.lateTranches.after: 2025-09-30 } }
missing:
  a lower target on a day that is not given:
    { $amend: { performance.targets.2025.tiers.0.atLeast: 19% }, $finding: { path: [performance, targets, "2025"] } }
