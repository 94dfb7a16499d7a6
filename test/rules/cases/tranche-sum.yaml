pass:
  three thirds: { first.tranches.0.share: 1/3, first.tranches.1.share: 1/3, first.tranches.2.share: 1/3 }
fail:
  three of 33.33%: { first.tranches.0.share: 33.33%, first.tranches.1.share: 33.33%, first.tranches.2.share: 33.33% }
  a late schedule: { $plan: star-type-two, reserve.lateTranches.tranches.0.share: 49% }
