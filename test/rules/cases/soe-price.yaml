base: { company.ownership: central-state }
pass:
  half: { company.netAssetsPerShare: 16.10 }
  60% below net assets: { company.netAssetsPerShare: 16.11, award.price: 9.66 }
warn:
  under half, self-set or not: { award.price: 8.04, award.pricing.selfSet: { reason: 留住团队, adviser: 示例证券 } }
  half when the market is below net assets: { company.netAssetsPerShare: 16.11, $finding: { suggestion: "9.66" } }
  half for a loss-making STAR company: { company.board: star, company.unprofitable: true }
