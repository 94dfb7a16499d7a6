pass:
  at par: { award.price: 1 }
  a par value of ten fen: { company.parValue: 0.1, award.price: 0.1 }
fail:
  under par, even self-set: { award.price: 0.99, award.pricing.selfSet: { reason: 留住团队, adviser: 示例证券 } }
none:
  an ESOP may take bought-back shares for nothing: { $plan: esop-life, award.price: 0 }
