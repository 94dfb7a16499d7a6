pass:
  no interest for the disqualified: {}
  a resolved price at the ceiling: { $plan: stock-life, events.6.price: 4.65 }
warn:
  interest above the benchmark: { interest.rates: [{ fullYears: 0, rate: 1.51% }] }
fail:
  interest for the disqualified: { leavers.disqualified.price: grant-plus-interest }
  a resolved price one fen above it: { $plan: stock-life, events.6.price: 4.66, $finding: { limit: "4.65" } }
missing:
  a leaver with no price: { leavers.resignation.price: null }
none:
  no pass once the replay has stopped: { $plan: stock-life, events.4.holder: E9 }
