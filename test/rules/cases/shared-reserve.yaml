pass:
  all of it:
    reserve.granted: 2026-03-02
    reserve.allocation: [{ id: R1, name: 员工丁, quantity: 30万 }]
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - { id: first, quantity: 10万, tranches: [{ from: 12, to: 24, share: 100%, year: 2025 }] }
        - {
            id: reserve,
            reserve: true,
            sharedWith: main,
            quantity: 40万,
            granted: 2026-03-02,
            tranches: [{ from: 12, to: 24, share: 100%, year: 2026 }],
            allocation: [{ id: R2, name: 员工戊, quantity: 100000 }],
          }
fail:
  one more:
    reserve.granted: 2026-03-02
    reserve.allocation: [{ id: R1, name: 员工丁, quantity: 30万 }]
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - { id: first, quantity: 10万, tranches: [{ from: 12, to: 24, share: 100%, year: 2025 }] }
        - {
            id: reserve,
            reserve: true,
            sharedWith: main,
            quantity: 40万,
            granted: 2026-03-02,
            tranches: [{ from: 12, to: 24, share: 100%, year: 2026 }],
            allocation: [{ id: R2, name: 员工戊, quantity: 100001 }],
          }
missing:
  nobody listed:
    reserve.granted: 2026-03-02
    reserve.allocation: [{ id: R1, name: 员工丁, quantity: 30万 }]
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - { id: first, quantity: 10万, tranches: [{ from: 12, to: 24, share: 100%, year: 2025 }] }
        - {
            id: reserve,
            reserve: true,
            sharedWith: main,
            quantity: 40万,
            granted: 2026-03-02,
            tranches: [{ from: 12, to: 24, share: 100%, year: 2026 }],
          }
none:
  not shared: {}
