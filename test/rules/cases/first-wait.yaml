pass:
  twelve months: {}
  a reserve that counts from the first grant, with twelve months of its own:
    reserve.countFrom: first-grant
    reserve.granted: 2026-06-30
    reserve.tranches: [{ from: 24, to: 36, share: 100%, year: 2026 }]
fail:
  a reserve that opens with the first grant: { reserve.countFrom: first-grant, reserve.granted: 2025-10-09 }
  eleven: { first.tranches.0.from: 11, $finding: { suggestion: 12, citation: { article: "24" } } }
  eleven for an option:
    {
      award.instrument: option,
      award.price: 16.10,
      first.tranches.0.from: 11,
      $finding: { citation: { article: "30" } },
    }
