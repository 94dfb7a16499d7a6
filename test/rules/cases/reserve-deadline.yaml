pass:
  the last day: { reserve.granted: 2026-06-30 }
  recorded as lapsed: { reserve.lapsed: 2026-07-01, $asOf: 2026-08-01 }
pending:
  not yet granted: { $asOf: 2026-06-30 }
warn:
  left unused: { $asOf: 2026-07-01 }
fail:
  a day late: { reserve.granted: 2026-07-01 }
none:
  the plan has ended: { events: [{ date: 2025-12-01, type: termination, price: grant }], $asOf: 2026-12-01 }
