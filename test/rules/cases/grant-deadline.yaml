# Approval on 30 June gives 29 August. The 15 days before the half-year report make that Saturday 13 September.
pass:
  the last trading day, with blackouts left out: { first.registered: 2025-09-12 }
  day 60: { disclosures: [], first.registered: 2025-08-29 }
  counted from the grant conditions: { disclosures: [], dates.conditionsMet: 2025-07-08, first.registered: 2025-09-05 }
  type II stock need only be granted:
    { company.board: star, award.instrument: restricted-stock-2, first.registered: null }
  under its old number: { $plan: stock-life, $finding: { citation: { article: "44" } } }
  # Six months from a sale on 20 May end on 20 November, and 60 days more on 19 January.
  deferred after a sale, on the last day:
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2025-12-01
      registered: 2026-01-19
      allocation:
        - { id: D1, name: 员工丁, role: officer, lastSale: 2025-05-20, quantity: 2万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
pending:
  not yet registered, on the last day: { first.registered: null, $asOf: 2025-09-13 }
warn:
  options that rely on the blackout: { award.instrument: option, award.price: 16.10, first.registered: 2025-09-01 }
  deferred together, and late for one:
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2025-12-01
      registered: 2026-01-20
      allocation:
        - { id: D1, name: 员工丁, role: officer, lastSale: 2025-05-20, quantity: 1万 }
        - { id: D2, name: 员工戊, role: officer, lastSale: 2025-06-20, quantity: 1万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
fail:
  the Monday after:
    { first.registered: 2025-09-15, $finding: { suggestion: "2025-09-12", citation: { article: "42" } } }
  the plan's own longer blackout extends nothing: { plan.blackout: { annual: 30 }, first.registered: 2025-09-15 }
  never registered: { first.registered: null, $asOf: 2025-09-14 }
  granted too late to register: { first.registered: null, first.granted: 2025-09-15 }
  deferred, and a day late:
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2025-12-01
      registered: 2026-01-20
      allocation:
        - { id: D1, name: 员工丁, role: officer, lastSale: 2025-05-20, quantity: 2万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
  deferred with someone who had no need to wait:
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2025-12-01
      registered: 2025-12-15
      allocation:
        - { id: D1, name: 员工丁, role: officer, lastSale: 2025-05-20, quantity: 1万 }
        - { id: D2, name: 员工戊, role: core, quantity: 1万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
  a sale after the 60 days had run out:
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2026-04-10
      registered: 2026-04-20
      allocation:
        - { id: D1, name: 员工丁, role: officer, lastSale: 2025-10-09, quantity: 2万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
missing:
  past day 60 with no report dates: { disclosures: null, first.registered: 2025-09-01 }
  granted with no meeting: { dates.meeting: null }
  an officer granted apart, with no sale given:
    awards.0.grants.2:
      id: deferred
      quantity: 2万
      granted: 2025-12-01
      registered: 2025-12-15
      allocation:
        - { id: D1, name: 员工丁, role: officer, quantity: 2万 }
      tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
none:
  terminated before the grant:
    first.granted: null
    first.registered: null
    events: [{ date: 2025-07-15, type: termination }]
    $asOf: 2025-12-01
