base:
  company.ownership: central-state
  company.board: star
  company.unprofitable: true
  awards.0.grants.1: null
  performance.metrics.profit: { name: 净利润, unit: 元 }
  performance.targets.2025: { metric: profit, atLeast: 1000万 }
  performance.targets.2026: { all: [{ metric: profit, above: 0 }, { metric: revenue, atLeast: 5亿 }] }
pass:
  only the last 40% needs no profit: {}
warn:
  revenue will do instead:
    {
      performance.targets.2026: { any: [{ metric: profit, above: 0 }, { metric: revenue, atLeast: 5亿 }] },
      $finding: { actual: "0.7" },
    }
  a smaller loss will do: { performance.targets.2025.atLeast: -1000万 }
none:
  a profitable company: { company.unprofitable: false }
