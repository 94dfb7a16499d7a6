pass:
  ten years: { plan.termMonths: 120 }
  just long enough: { plan.termMonths: 48 }
  a reserve released as the term ends:
    plan.termMonths: 48
    performance: null
    first.tranches: [{ from: 12, to: 24, share: 50% }, { from: 24, to: 36, share: 50% }]
    reserve.granted: 2026-06-01
    reserve.registered: 2026-06-15
    reserve.allocation: [{ id: E4, name: 员工丁, quantity: 10万 }]
    reserve.tranches: [{ from: 24, to: 36, share: 50% }, { from: 36, to: 48, share: 50% }]
    events: [{ date: 2029-07-25, type: exercise, grant: reserve }]
warn:
  ten full years from registration: { plan.termMonths: 120, first.tranches.2.to: 120 }
  an ESOP that sells after its term: { $plan: esop-life, plan.termMonths: 24 }
  a deferred grant that outlasts the term:
    plan.termMonths: 48
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2025-12-01
      registered: 2025-12-15
      allocation:
        - { id: D1, name: 员工丁, role: officer, lastSale: 2025-05-20, quantity: 2万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 48, share: 50%, year: 2026 }]
fail:
  a reserve that runs past ten years: { plan.termMonths: 120, reserve.tranches.1.to: 121 }
  a month over ten years: { plan.termMonths: 121, $finding: { suggestion: 120 } }
  a tranche outlives it: { plan.termMonths: 47, $finding: { suggestion: 48 } }
  a reserve released after the term:
    plan.termMonths: 48
    performance: null
    first.tranches: [{ from: 12, to: 24, share: 50% }, { from: 24, to: 36, share: 50% }]
    reserve.granted: 2026-06-01
    reserve.registered: 2026-06-15
    reserve.allocation: [{ id: E4, name: 员工丁, quantity: 10万 }]
    reserve.tranches: [{ from: 24, to: 36, share: 50% }, { from: 36, to: 48, share: 50% }]
    events: [{ date: 2029-07-26, type: exercise, grant: reserve }]
