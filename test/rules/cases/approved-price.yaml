pass:
  the approved price: { first.price: 8.05 }
  the approved price less a dividend:
    { first.price: 7.55, events: [{ date: 2025-07-01, type: distribution, cash: 0.5 }] }
warn:
  a class that may have its own price:
    awards.0.grants.2:
      id: second
      quantity: 1万
      granted: 2025-07-10
      price: 8.04
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
  a reserve with averages of its own:
    { reserve.granted: 2025-11-03, reserve.price: 7, reserve.averages: { 1: 14, 20: 13 } }
  an ESOP: { $plan: esop-life, first.price: 4.99 }
fail:
  one fen lower: { first.price: 8.04, $finding: { suggestion: "8.05" } }
  a dividend after the grant: { first.price: 7.55, events: [{ date: 2025-09-01, type: distribution, cash: 0.5 }] }
  a reserve below the adjusted price:
    reserve.granted: 2025-11-03
    reserve.price: 5.74
    events: [{ date: 2025-09-01, type: distribution, bonus: 0.4 }]
    $finding: { limit: "5.75" }
none:
  a reserve that is priced at grant: { reserve.granted: 2025-11-03, reserve.price: 7, reserve.pricing.basis: at-grant }
  a class in the draft: { first.granted: null, first.registered: null, first.price: 8.04 }
