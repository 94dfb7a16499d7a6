warn:
  a result in yuan against targets in 亿元:
    performance.metrics.revenue.unit: 亿元
    performance.targets.2025: { metric: revenue, trigger: 8, target: 10 }
    performance.results.revenue: { 2025: 700000000 }
    $finding: { path: [performance, results, revenue, "2025"] }
  a base year in 万元:
    performance.results.revenue: { 2024: 100000, 2025: 10.5亿, 2026: 11亿 }
    $finding: { path: [performance, results, revenue, "2024"] }
  a hundredfold: { performance.results.revenue: { 2024: 1000万, 2025: 10亿 } }
  one year's target in another unit: { $plan: esop-life, performance.targets.2023.atLeast: 10000 }
  a ratio without its percent sign:
    performance.metrics.roe: { name: 净资产收益率 }
    performance.targets.2025: { metric: roe, atLeast: 7.5% }
    performance.results.roe: { 2025: 7.2 }
none:
  just under a hundredfold: { performance.results.revenue: { 2024: 1001万, 2025: 10亿 } }
  a loss, and a year of nothing: { performance.results.revenue: { 2024: 10亿, 2025: -3亿, 2026: 0 } }
