base: { company.ownership: local-state }
pass:
  ten points apart: {}
warn:
  eleven: { first.tranches.0.share: 29%, first.tranches.1.share: 31%, $finding: { citation: { article: "22" } } }
  a token last tranche: { first.tranches.0.share: 50%, first.tranches.1.share: 49%, first.tranches.2.share: 1% }
  unequal intervals, in a central company:
    { company.ownership: central-state, first.tranches.2.from: 42, $finding: { citation: { article: "30" } } }
