pass:
  end to end: { award.instrument: option, award.price: 16.10 }
fail:
  by a month: { award.instrument: option, award.price: 16.10, first.tranches.0.to: 25 }
none:
  restricted stock may overlap: { first.tranches.0.to: 25 }
