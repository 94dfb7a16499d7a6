# 33% × 2.5 + 33% × 3.5 + 34% × 5.5 is 3.85 years. The company published 3.83.
plan: cosco-options
pass:
  as published: {}
warn:
  a dividend yield: { first.estimate.dividendYield: 1% }
  the wait alone as the term: { first.estimate.years: [2, 3, 4], $finding: { actual: "3.01", limit: "3.85" } }
none:
  a local company: { company.ownership: local-state, first.estimate.dividendYield: 1% }
