base: { company.ownership: central-state, plan.firstPlan: true }
pass:
  exactly 1%: { company.shareCapital: 2亿 }
  exactly 3% for a small company: { company.smallOrTech: true, first.quantity: 260万 }
warn:
  over 1%: { company.shareCapital: 199999999 }
  over 3%: { company.smallOrTech: true, first.quantity: 2600001 }
  before the 3% existed: { company.smallOrTech: true, plan.announced: 2019-10-23 }
missing:
  not said whether it is the first: { plan.firstPlan: null }
none:
  a later plan: { plan.firstPlan: false }
