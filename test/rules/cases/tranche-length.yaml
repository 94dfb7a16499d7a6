pass:
  twelve months: {}
fail:
  eleven: { first.tranches.2.to: 47, $finding: { suggestion: 48 } }
