pass:
  issue and buy-back: { award.sources: [issue, buyback] }
warn:
  a gift: { award.sources: [gift] }
