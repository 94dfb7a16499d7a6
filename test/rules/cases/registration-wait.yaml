base: { award.countFrom: grant }
pass:
  thirteen months from the grant: { first.tranches.0.from: 13, awards.0.grants.1: null }
warn:
  350 days from registration: { awards.0.grants.1: null, $finding: { actual: "2026-07-10", limit: "2026-07-25" } }
  not yet registered: { first.registered: null }
none:
  counted from registration: { award.countFrom: null }
