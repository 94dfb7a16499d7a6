plan: yueyang-restricted
pass:
  three years: {}
warn:
  a month less: { first.tranches.2.to: 59, $finding: { suggestion: 60 } }
