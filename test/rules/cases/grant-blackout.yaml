pass:
  sixteen days before the report: { first.granted: 2025-08-04 }
  the day of the report: { first.granted: 2025-08-20 }
  eleven days before a quarterly report in 2022:
    { $plan: stock-life, first.granted: 2022-04-18, disclosures: [{ type: quarterly, date: 2022-04-29 }] }
warn:
  type II stock:
    { company.board: star, award.instrument: restricted-stock-2, first.registered: null, first.granted: 2025-08-05 }
  the day of the report, in Beijing: { company.board: bse, first.granted: 2025-08-20 }
fail:
  fifteen days before: { first.granted: 2025-08-05, $finding: { suggestion: "2025-08-20" } }
  a postponed report: { disclosures.0.booked: 2025-08-12, first.granted: 2025-07-28 }
  the day on which an event is disclosed:
    { disclosures.2: { type: material-event, from: 2025-07-08, date: 2025-07-10 } }
  thirty days before a quarterly report in 2021:
    { $plan: stock-life, first.granted: 2021-03-31, disclosures: [{ type: quarterly, date: 2021-04-30 }] }
  two trading days after an event in 2021:
    { $plan: stock-life, disclosures: [{ type: material-event, from: 2021-04-30, date: 2021-05-06 }] }
  the plan's own thirty days:
    { plan.blackout: { annual: 30 }, first.granted: 2025-07-21, $finding: { citation: { source: 本计划 } } }
missing:
  a list that starts a year later: { disclosures: [{ type: annual, date: 2027-04-28 }] }
  no report dates: { disclosures: null }
  a list that ends months earlier: { reserve.granted: 2026-04-20 }
none:
  options: { award.instrument: option, award.price: 16.10, first.granted: 2025-08-05 }
