base: { company.ownership: central-state }
pass:
  exactly 3%: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 100万 }] }
  an older plan does not count:
    { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 500万, granted: 2023-12-29 }] }
  5% in a transformation:
    { company.strategicTransformation: true, otherPlans: [{ title: 旧计划, kind: incentive, quantity: 300万 }] }
warn:
  one share over: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 1000001, granted: 2024-01-02 }] }
missing:
  an undated plan that would tip it: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 1000001 }] }
