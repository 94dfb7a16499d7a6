base: { company.ownership: central-state }
pass:
  a local company's option at the higher close:
    {
      company.ownership: local-state,
      award.instrument: option,
      award.price: 16.50,
      plan.closes: { last: 16.20, mean30: 16.50 },
    }
  under half on STAR, locked longer and benchmarked:
    company.board: star
    award.price: 6
    awards.0.grants.1: null
    first.tranches: [{ from: 36, to: 60, share: 50%, year: 2026 }, { from: 60, to: 84, share: 50%, year: 2027 }]
    performance.targets:
      { 2026: { metric: revenue, peerPercentile: 75 }, 2027: { metric: revenue, peerPercentile: 75 } }
    $finding: { citation: { article: "47" } }
  half: { company.netAssetsPerShare: 16.10 }
  60% below net assets: { company.netAssetsPerShare: 16.11, award.price: 9.66 }
warn:
  a fen under the mean close:
    {
      company.ownership: local-state,
      award.instrument: option,
      award.price: 16.49,
      plan.closes: { last: 16.20, mean30: 16.50 },
      $finding: { citation: { article: "18" } },
    }
  a central company's option under the average:
    { award.instrument: option, award.price: 16.09, $finding: { citation: { article: "26" } } }
  under half on STAR with neither condition:
    { company.board: star, award.price: 6, $finding: { citation: { article: "47" } } }
  under half, self-set or not: { award.price: 8.04, award.pricing.selfSet: { reason: 留住团队, adviser: 示例证券 } }
  half when the market is below net assets: { company.netAssetsPerShare: 16.11, $finding: { suggestion: "9.66" } }
  half for a loss-making STAR company: { company.board: star, company.unprofitable: true }
missing:
  a local company's option with no closes: { company.ownership: local-state, award.instrument: option }
