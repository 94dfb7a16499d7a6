plan: yueyang-restricted
pass:
  six months and the lower price: {}
warn:
  seven months: { leavers.layoff.graceMonths: 7 }
  interest on resignation: { leavers.resignation.price: grant-plus-interest }
  the full price for a missed target: { shortfall.company: grant }
