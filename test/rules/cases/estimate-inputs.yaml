base: { plan.announced: 2025-06-10, plan.averages.1: 16.10 }
none:
  in the month of the draft: { first.estimate.date: 2025-06 }
  twice the average: { first.estimate.spot: 32.20 }
  half of it: { first.estimate.spot: 8.05 }
warn:
  the month before: { first.estimate.date: 2025-05 }
  over twice: { first.estimate.spot: 32.21 }
  under half: { first.estimate.spot: 8.04 }
