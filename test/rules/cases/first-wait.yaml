pass:
  twelve months: {}
fail:
  eleven: { first.tranches.0.from: 11, $finding: { suggestion: 12, citation: { article: "24" } } }
  eleven for an option:
    {
      award.instrument: option,
      award.price: 16.10,
      first.tranches.0.from: 11,
      $finding: { citation: { article: "30" } },
    }
