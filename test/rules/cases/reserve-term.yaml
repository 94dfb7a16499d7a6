pass:
  room for a reserve granted late: { plan.termMonths: 48 }
  granted in time for its real dates:
    { plan.termMonths: 48, reserve.granted: 2026-06-29, reserve.registered: 2026-07-25 }
warn:
  a month short: { plan.termMonths: 47 }
  registered a day too late: { plan.termMonths: 48, reserve.granted: 2026-06-29, reserve.registered: 2026-07-26 }
none:
  the plan has ended: { plan.termMonths: 47, events: [{ date: 2025-12-01, type: termination, price: grant }] }
