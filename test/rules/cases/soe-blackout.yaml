base: { company.ownership: central-state, first.registered: 2025-08-25 }
pass:
  options 16 days before a report: { award.instrument: option, award.price: 16.10, first.granted: 2025-08-04 }
warn:
  options 15 days before:
    {
      award.instrument: option,
      award.price: 16.10,
      first.granted: 2025-08-05,
      $finding: { citation: { article: "31" }, suggestion: "2025-08-21" },
    }
  the same in a local company:
    {
      award.instrument: option,
      award.price: 16.10,
      company.ownership: local-state,
      first.granted: 2025-08-05,
      $finding: { citation: { article: "24" } },
    }
  stock on the day of the report: { first.granted: 2025-08-20 }
  a central company's release:
    { events: [{ date: 2026-08-10, type: exercise }], disclosures.2: { type: half-year, date: 2026-08-20 } }
none:
  a local company's release:
    {
      company.ownership: local-state,
      events: [{ date: 2026-08-10, type: exercise }],
      disclosures.2: { type: half-year, date: 2026-08-20 },
    }
