base: { company.ownership: local-state, company.board: chinext }
pass:
  exactly 10%: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 800万 }] }
warn:
  one share over: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 8000001 }] }
