pass:
  exactly half: {}
  the lowest long average counts where none is chosen: { award.pricing: null }
  an option at the average: { award.instrument: option, award.price: 16.10 }
  a reserve's own price after a bonus issue:
    { events: [{ date: 2025-09-01, type: distribution, bonus: 0.4 }], reserve.granted: 2025-11-03, reserve.price: 5.75 }
warn:
  self-set, with a reason and an adviser:
    { award.price: 6, award.pricing.selfSet: { reason: 留住团队, adviser: 示例证券 } }
fail:
  a grant's own window binds: { first.pricing.window: 60, $finding: { suggestion: "8.50" } }
  a grant's own averages bind: { first.averages: { 1: 30, 20: 30 }, $finding: { suggestion: "15.00" } }
  one fen under: { award.price: 8.04, $finding: { suggestion: "8.05", citation: { article: "23" } } }
  the chosen window binds: { award.pricing.window: 60, $finding: { suggestion: "8.50" } }
  the floor rounds up: { plan.averages: { 1: 25, 20: 26.3408 }, award.price: 13.17, $finding: { suggestion: "13.18" } }
  an option one fen under: { award.instrument: option, award.price: 16.09, $finding: { citation: { article: "29" } } }
  self-set without an adviser: { award.price: 6, award.pricing.selfSet: { reason: 留住团队 } }
  under the one average that is known: { plan.averages: { 1: 16.10 }, award.price: 8.04 }
  a reserve under its own averages:
    {
      reserve.pricing: { basis: at-grant },
      reserve.granted: 2025-11-03,
      reserve.price: 9.99,
      reserve.averages: { 1: 20, 60: 19 },
    }
missing:
  no long average: { plan.averages: { 1: 16.10 } }
  no averages: { plan.averages: null }
  a reserve granted with no price: { reserve.pricing: { basis: at-grant }, reserve.granted: 2025-11-03 }
none:
  an ESOP: { $plan: esop-life }
