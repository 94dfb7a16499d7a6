plan: stock-life
pass:
  a whole life: {}
fail:
  an unknown leaver: { events.4.holder: E9, $finding: { path: [events, 4, holder] } }
warn:
  a release after a missed target: { performance.results.netProfit.2021: 1万 }
