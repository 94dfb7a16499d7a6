plan: yueyang-restricted
pass:
  24 months: {}
warn:
  23 months: { first.tranches.0.from: 23 }
