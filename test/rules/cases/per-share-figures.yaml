base: { plan.averages.1: 16.00 }
none:
  ten for ten, and 15% in cash: { events: [{ date: 2026-06-10, type: distribution, cash: 2.40, bonus: 1 }] }
warn:
  a bonus per ten shares: { events: [{ date: 2026-06-10, type: distribution, bonus: 4 }] }
  a dividend per ten shares: { events: [{ date: 2026-06-10, type: distribution, cash: 2.41 }] }
