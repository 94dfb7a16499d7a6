base: { company.ownership: central-state }
pass:
  paid at the lower market price:
    {
      events:
        [
          { date: 2026-03-02, type: termination, price: lower-of-grant-and-market },
          { date: 2026-04-01, type: repurchase, marketPrice: 7, price: 7 },
        ],
    }
warn:
  termination with interest: { events: [{ date: 2026-03-02, type: termination, price: grant-plus-interest }] }
  termination at the grant price: { events: [{ date: 2026-03-02, type: termination, price: grant }] }
  paid a fen above the market:
    {
      events:
        [
          { date: 2026-03-02, type: termination, price: lower-of-grant-and-market },
          { date: 2026-04-01, type: repurchase, marketPrice: 7, price: 7.01 },
        ],
      $finding: { limit: "7.00" },
    }
none:
  a local company:
    { company.ownership: local-state, events: [{ date: 2026-03-02, type: termination, price: grant-plus-interest }] }
  a layoff with interest:
    events:
      [
        { date: 2026-03-02, type: departure, holder: E3, reason: layoff },
        { date: 2026-04-01, type: repurchase, marketPrice: 7, price: 8.10 },
      ]
