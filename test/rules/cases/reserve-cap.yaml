pass:
  a reserve that two awards share counts once, after a decline too:
    events: [{ date: 2025-07-15, type: decline, holder: E3, quantity: 1000 }]
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - { id: first, quantity: 10万, tranches: &whole [{ from: 12, to: 24, share: 100%, year: 2026 }] }
        - { id: reserve, reserve: true, sharedWith: main, quantity: 40万, tranches: *whole }
  exactly 20%: {}
  several instruments count together: { $plan: combined, awards.1.grants.1.quantity: 35万 }
  a reserve trimmed after a decline:
    { reserve.quantity: 35万, events: [{ date: 2025-07-01, type: decline, holder: E3 }] }
  a reserve granted only as far as fits:
    events: [{ date: 2025-07-01, type: decline, holder: E3 }]
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E4, name: 员工丁, quantity: 35万 }]
  a leaver after the grant: { events: [{ date: 2025-09-01, type: departure, holder: E3, reason: resignation }] }
fail:
  one share over: { reserve.quantity: 400001, $finding: { suggestion: 400000 } }
  中远海能 as published: { $plan: cosco-options, $finding: { suggestion: 5616375, citation: { article: "15" } } }
none:
  no reserve: { reserve: null }
warn:
  over after a decline: { events: [{ date: 2025-07-01, type: decline, holder: E3 }], $finding: { suggestion: 350000 } }
  over after a bonus issue and a leaver before the grant:
    events:
      - { date: 2025-07-01, type: distribution, bonus: 1 }
      - { date: 2025-07-02, type: departure, holder: E3, reason: resignation }
    $finding: { suggestion: 350000 }
