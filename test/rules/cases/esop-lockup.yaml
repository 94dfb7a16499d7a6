plan: zhongman-esop
pass:
  twelve months: {}
  36 after a placement: { award.sources: [placement], first.tranches: [{ from: 36, share: 100% }] }
  a leaver's shares sold on the anniversary: { $plan: esop-life, events.4.date: 2024-06-20 }
warn:
  counted from the grant: { award.countFrom: grant }
fail:
  eleven months: { first.tranches.0.from: 11 }
  35 after a placement: { award.sources: [placement], first.tranches: [{ from: 35, share: 100% }] }
  a leaver's shares sold a day sooner:
    { $plan: esop-life, events.4.date: 2024-06-19, $finding: { path: [events, 4, date], limit: "2024-06-20" } }
  a sale within the plan's own longer lock-up:
    { $plan: esop-life, first.tranches.0.from: 18, events.3.date: 2024-12-23 }
  unlocked 12 months from the grant, not from the transfer:
    { $plan: esop-life, award.countFrom: grant, first.granted: 2023-06-01, events.3.date: 2024-06-04 }
