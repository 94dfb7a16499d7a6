pass:
  more than six months before: { first.allocation.0.lastSale: 2025-01-09 }
warn:
  six months after the grant: { first.allocation.0.lastSale: 2026-01-10 }
  six months to the day: { first.allocation.0.lastSale: 2025-01-10, $finding: { suggestion: "2025-07-11" } }
  after the exemption, where the plan says so:
    { first.granted: 2026-04-07, first.allocation.0.lastSale: 2026-03-02, plan.shortSwingDeferral: true }
  an officer by title, whatever the role:
    { first.allocation.2.title: 副总经理, first.allocation.2.lastSale: 2025-07-01 }
  a sale that the person's row in another grant gives:
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E2, name: 员工乙, quantity: 1万, lastSale: 2025-04-01 }]
none:
  later than that: { first.allocation.0.lastSale: 2026-01-11 }
  after the exemption: { first.granted: 2026-04-07, first.allocation.0.lastSale: 2026-03-02 }
  core staff: { first.allocation.2.lastSale: 2025-07-01 }
  someone who declined:
    { first.allocation.0.lastSale: 2025-06-01, events: [{ date: 2025-07-01, type: decline, holder: E1 }] }
