# From the example's rows, worked independently: 17.428755 for one day, 18.164077 for 20, and 19.7772% for 12 months.
base:
  plan.announced: 2025-06-11
  plan.averages: null
  plan.averagesFrom.file: daily-prices.csv
none:
  no file is named: { plan.averagesFrom: null }
pass:
  nothing is typed: {}
  two decimals: { plan.averages: { 1: "17.43", 20: "18.16" } }
  one decimal: { plan.averages: { 1: "17.4" } }
  a volatility:
    { first.estimate.volatility: 19.78%, first.estimate.volatilityFrom: { file: daily-prices.csv, months: 12 } }
fail:
  a fen out: { plan.averages: { 20: "18.17" }, $finding: { actual: "18.17", suggestion: "18.16" } }
  a typed zero counts: { plan.averages: { 1: "17.40" } }
  another share: { company.code: "609998" }
warn:
  another volatility:
    { first.estimate.volatility: 19.80%, first.estimate.volatilityFrom: { file: daily-prices.csv, months: 12 } }
  an ex-date that the plan records:
    plan.averagesFrom.before: 2025-06-14
    plan.averages: { 20: "17.00" }
    events: [{ type: distribution, date: 2025-06-12, cash: "0.5" }]
missing:
  the file ends too soon: { plan.averagesFrom.before: 2025-06-20 }
  the file starts too late for the second tranche: { first.estimate.volatilityFrom.file: daily-prices.csv }
