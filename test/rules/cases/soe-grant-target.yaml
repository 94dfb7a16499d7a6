pass:
  a local company with one: { $plan: cosco-options, company.ownership: local-state }
warn:
  a local company with none: { company.ownership: local-state, $finding: { citation: { article: 二（二） } } }
  a central company with two rounds:
    { company.ownership: central-state, reserve.reserve: false, reserve.granted: 2026-07-13 }
none:
  a central company with one round: { company.ownership: central-state }
