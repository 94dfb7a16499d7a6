base: { performance.grantTarget: { year: 2024, metric: revenue, atLeast: 10亿 } }
pass:
  met exactly: { performance.results.revenue.2024: 10亿 }
fail:
  missed, and granted: { performance.results.revenue.2024: 999999999 }
warn:
  missed before the grant: { performance.results.revenue.2024: 9亿, first.granted: null, first.registered: null }
missing:
  granted with no result: {}
none:
  no result yet, and no grant: { first.granted: null, first.registered: null }
