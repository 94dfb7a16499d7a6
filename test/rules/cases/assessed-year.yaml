# The third-quarter report is on 2025-10-28.
pass:
  the day before it: { plan.announced: 2025-10-27 }
warn:
  the same day: { plan.announced: 2025-10-28 }
  a year that is already over: { plan.announced: 2025-01-06, first.tranches.0.year: 2024 }
  the day after: { plan.announced: 2025-10-29 }
  in November, with no reports listed: { plan.announced: 2025-11-03, disclosures: null }
missing:
  in October, with no reports listed: { plan.announced: 2025-10-20, disclosures: [] }
none:
  in Shenzhen: { plan.announced: 2025-11-03, company.board: szse-main }
