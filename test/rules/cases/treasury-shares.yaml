base: { award.sources: [buyback] }
pass:
  exactly 10%: { company.treasuryShares: 1000万 }
fail:
  one share over: { company.treasuryShares: 10000001 }
