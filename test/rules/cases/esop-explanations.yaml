plan: esop-life
base: { company.board: chinext, award.sources: [buyback], wording: { priceRationale: 与回购均价相衔接。 } }
pass:
  both explained: { first.allocation.0.majorHolder: true, wording.majorHolderRationale: 主持经营。 }
warn:
  a controller with no reason: { first.allocation.0.majorHolder: true }
missing:
  no basis for the price: { wording: null }
none:
  another board: { company.board: szse-main, wording: null }
