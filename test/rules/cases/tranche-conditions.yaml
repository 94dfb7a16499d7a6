pass:
  a tranche's own target: { performance.targets.2025: null, first.tranches.0.target: { metric: revenue, atLeast: 1亿 } }
fail:
  a year with no target: { performance.targets.2027: null }
missing:
  a tranche with no year: { first.tranches.0.year: null }
  no targets at all: { performance: null }
