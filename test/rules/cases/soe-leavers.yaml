plan: yueyang-restricted
pass:
  a local company pays the grant price:
    { company.ownership: local-state, shortfall.company: grant, leavers.resignation.price: grant }
  a retiree who is rehired carries on: { leavers.rehired: { unvested: continue } }
  six months and the lower price: {}
warn:
  a retiree keeps everything: { leavers.retirement: { unvested: continue-unrated } }
  a transferee in a local company does:
    {
      company.ownership: local-state,
      leavers.transfer: { unvested: continue },
      $finding: { citation: { article: 四（二） } },
    }
  earned rights are kept for good: { leavers.retirement.vested: keep }
  a grace period after resigning: { leavers.resignation.graceMonths: 1 }
  the committee lets a retiree carry on:
    leavers.retirement.unvested: committee
    events: [{ date: 2023-03-01, type: departure, holder: Y01, reason: retirement, decision: continue }]
  seven months: { leavers.layoff.graceMonths: 7 }
  interest on resignation: { leavers.resignation.price: grant-plus-interest }
  the full price for a missed target: { shortfall.company: grant }
