# The highest average is the 120-day one, 18.00.
base: { company.board: star }
pass:
  half of it: { award.price: 9 }
warn:
  a fen less: { award.price: 8.99, $finding: { suggestion: "9.00" } }
  an option in Beijing: { company.board: bse, award.instrument: option, award.price: 16.10 }
missing:
  no 120-day average: { award.price: 9, plan.averages.120: null }
none:
  with a reason and an adviser: { award.pricing.selfSet: { reason: 留住团队, adviser: 示例证券 } }
  an option on STAR: { award.instrument: option, award.price: 16.10 }
  ChiNext: { company.board: chinext }
