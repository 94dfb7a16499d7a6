pass:
  on the eve of the report: { reserve.grantBy: &q3 { report: q3, year: 2025 }, reserve.granted: 2025-10-27 }
  the last day: { reserve.granted: 2026-06-30 }
  recorded as lapsed: { reserve.lapsed: 2026-07-01, $asOf: 2026-08-01 }
missing:
  the report has no date: { reserve.grantBy: *q3, reserve.granted: 2025-10-09, disclosures: [] }
pending:
  not yet granted: { $asOf: 2026-06-30 }
warn:
  unused at the report: { reserve.grantBy: *q3, $asOf: 2025-10-28 }
  left unused: { $asOf: 2026-07-01 }
fail:
  on the day of the report: { reserve.grantBy: *q3, reserve.granted: 2025-10-28 }
  after the plan's own day: { reserve.grantBy: 2025-12-31, reserve.granted: 2026-01-05 }
  a day late: { reserve.granted: 2026-07-01 }
none:
  the plan has ended: { events: [{ date: 2025-12-01, type: termination, price: grant }], $asOf: 2026-12-01 }
