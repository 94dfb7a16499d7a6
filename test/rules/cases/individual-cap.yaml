pass:
  exactly 1%: {}
  exactly 1% with an earlier plan: { first.allocation.1.priorShares: 60万 }
  over by special resolution: { first.allocation.1.priorShares: 600001, meeting.specialResolution: [E2] }
  a group too small to hide anyone: { first.allocation: [{ group: 骨干, people: 3, quantity: 1000002 }] }
  a reserve granted after a bonus issue is restated:
    events: [{ date: 2025-09-01, type: distribution, bonus: 1 }]
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 80万 }]
    first.allocation.2.priorShares: 40万
  namesakes whose ID numbers differ:
    first.allocation.0.idNumber: 11010519491231002X
    reserve.allocation: [{ id: S7, name: 员工甲, quantity: 1, idNumber: "440524188001010014" }]
  namesakes in one grant: { first.allocation.1.name: 员工甲 }
  a masked ID number joins nobody:
    { first.allocation.0.idNumber: "110105********002X", first.allocation.1.idNumber: "110105********002X" }
  a resolution that names the other id:
    { reserve.allocation: [{ id: e01, name: 员工甲, quantity: 1 }], meeting.specialResolution: [e01] }
  a reserve in place of what was declined:
    events: [{ date: 2025-07-01, type: decline, holder: E1, quantity: 10万 }]
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E1, name: 员工甲, quantity: 10万 }]
  at the cap even if also in another award's group:
    first.allocation.0.quantity: 500001
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - id: first
          quantity: 50万
          allocation: [{ group: 骨干, people: 2, quantity: 50万 }]
          tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
fail:
  one share over: { first.allocation.0.quantity: 1000001, $finding: { suggestion: 1000000 } }
  over with an earlier plan: { first.allocation.1.priorShares: 600001, $finding: { suggestion: 399999 } }
  over across two grants: { reserve.allocation: [{ id: E1, name: 员工甲, quantity: 1 }] }
  a group that is over on average: { first.allocation: [{ group: 骨干, people: 2, quantity: 2000001 }] }
  no resolution helps an ESOP:
    { $plan: esop-life, first.allocation.0.priorShares: 1700001, meeting.specialResolution: [H1] }
  one ID number under two ids:
    first.allocation.0.idNumber: 11010519491231002X
    reserve.allocation: [{ id: S7, name: 员工甲, quantity: 1, idNumber: "110105491231002" }]
  ids that differ by leading zeros:
    { first.allocation.0.id: "0012", first.allocation.1.id: "12", first.allocation.1.name: 员工甲 }
  a full-width id in lower case: { reserve.allocation: [{ id: ｅ１, name: 员工甲, quantity: 1 }] }
  one share over after a bonus issue:
    events: [{ date: 2025-09-01, type: distribution, bonus: 1 }]
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 80万 }]
    first.allocation.2.priorShares: 400001
  a reserve one share more than was declined:
    events: [{ date: 2025-07-01, type: decline, holder: E1, quantity: 10万 }]
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E1, name: 员工甲, quantity: 100001 }]
missing:
  a director at the cap, beside another award's unnamed officers:
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - id: first
          quantity: 50万
          allocation: [{ group: 董事及高级管理人员, people: 2, quantity: 50万 }]
          tranches: [{ from: 12, to: 24, share: 50% }, { from: 24, to: 36, share: 50% }]
  a group that could hide someone: { first.allocation: [{ group: 骨干, people: 3, quantity: 1000003 }] }
  an earlier plan with no holdings given: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 100万 }] }
  other plans not stated: { otherPlans: null }
  nobody is listed: { first.allocation: null }
  anyone named who could also be in another award's group:
    first.allocation.0: { id: E1, name: 员工甲, role: core, quantity: 500002 }
    awards.1:
      id: options
      instrument: option
      sources: [issue]
      price: 16.10
      grants:
        - id: first
          quantity: 50万
          allocation: [{ group: 骨干, people: 2, quantity: 50万 }]
          tranches: [{ from: 12, to: 24, share: 50%, year: 2025 }, { from: 24, to: 36, share: 50%, year: 2026 }]
warn:
  one name under two ids, with no ID number: { reserve.allocation: [{ id: S7, name: 员工甲, quantity: 1 }] }
  like ids under two names:
    { first.allocation.0.id: "0012", first.allocation.1.id: "12", $finding: { actual: 1400000 } }
