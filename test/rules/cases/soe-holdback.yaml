plan: yueyang-restricted
pass:
  a fifth: {}
warn:
  less: { plan.officerHoldback: 19.9% }
missing:
  none stated: { plan.officerHoldback: null }
