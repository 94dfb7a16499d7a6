# The meeting is on 2025-06-30, and the term counts from registration on 2025-07-25.
base: { company.ownership: local-state }
pass:
  119 months: { plan.termMonths: 119 }
  no dates yet, and time to spare: { $plan: yueyang-restricted, plan.termMonths: 116 }
warn:
  120 months: { plan.termMonths: 120, $finding: { actual: "2035-07-25", limit: "2035-06-30" } }
  no dates yet: { $plan: yueyang-restricted, plan.termMonths: 120 }
