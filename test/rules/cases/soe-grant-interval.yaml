# The first grant is on 2025-07-10.
base: { company.ownership: central-state }
pass:
  twelve months: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万, granted: 2024-07-10 }] }
  a full fiscal year:
    {
      company.ownership: local-state,
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万, granted: 2023-12-29 }],
    }
warn:
  a day short:
    {
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万, granted: 2024-07-11 }],
      $finding: { limit: "2025-07-11" },
    }
  eighteen months with no full fiscal year:
    {
      company.ownership: local-state,
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万, granted: 2024-01-02 }],
    }
  a second round of this plan: { reserve.reserve: false, reserve.granted: 2026-01-12 }
  the 60 days end before the interval does:
    {
      first.granted: null,
      first.registered: null,
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万, granted: 2024-12-02 }],
    }
pending:
  not yet granted:
    {
      first.granted: null,
      first.registered: null,
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万, granted: 2024-07-15 }],
    }
missing:
  an undated plan: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 10万 }] }
none:
  a reserve: { reserve.granted: 2026-01-12 }
  a second class in the 60 days: { reserve.reserve: false, reserve.granted: 2025-07-21 }
