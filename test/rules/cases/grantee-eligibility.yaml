pass:
  a subsidiary's supervisor: { plan.announced: 2025-03-26, first.allocation.2.title: 子公司监事 }
  a class that leaves them out: { first.allocation.2.group: 核心骨干（不含独立董事） }
  nobody barred: {}
  a non-independent director: { first.allocation.0.title: 非独立董事 }
  the head of the supervisors' office: { first.allocation.2.title: 监事会办公室主任 }
  a major holder on STAR, with reasons: { $plan: star-type-two }
  a supervisor in an ESOP: { $plan: zhongman-esop }
  a former independent director: { first.allocation.2.title: 研发经理（原独立董事） }
  a controller's nephew: { first.allocation.2.title: 研发经理、实际控制人之侄子 }
  a foreigner whose key post shows in another grant:
    reserve.allocation: [{ id: E3, name: 员工丙, nationality: 新加坡, quantity: 10万 }]
  leaving takes a person out of the first grant:
    events: [{ date: 2025-07-01, type: departure, holder: E3, reason: resignation }]
  a reserve before leaving:
    leavers.resignation: { unvested: forfeit, price: grant }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-11-04, type: departure, holder: E3, reason: resignation }
  a reserve after a demotion:
    leavers.demotion: { unvested: forfeit, price: grant }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-09-01, type: departure, holder: E3, reason: demotion }
  a reserve for someone retired and rehired:
    leavers.rehired: { unvested: continue }
    leavers.retirement: { unvested: forfeit, price: grant }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-09-01, type: departure, holder: E3, reason: retirement }
      - { date: 2025-09-02, type: departure, holder: E3, reason: rehired }
warn:
  a supervisor from 2025-03-27: { plan.announced: 2025-03-27, first.allocation.2.role: supervisor }
  a major holder on ChiNext, without reasons: { company.board: chinext, first.allocation.0.majorHolder: true }
  a foreigner in no key post: { first.allocation.2.role: employee, first.allocation.2.nationality: 新加坡 }
  a state company's outside director: { company.ownership: local-state, first.allocation.2.role: outside-director }
  a reserve over 12 months after a disqualification:
    leavers.disqualified: { unvested: forfeit, price: grant }
    reserve.granted: 2026-06-22
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-06-20, type: departure, holder: E3, reason: disqualified }
fail:
  posts parted by a space: { first.allocation.2.title: 独立董事 审计委员会主任 }
  a supervisor of a numbered board: { plan.announced: 2025-03-26, first.allocation.2.title: 第三届监事会主席 }
  a supervisor with a second post: { plan.announced: 2025-03-26, first.allocation.2.title: 监事及审计部经理 }
  by a person's class: { first.allocation.2.group: 独立董事 }
  by the table's title, where the roster has another: { $plan: yueyang-restricted, first.allocation.0.title: 独立董事 }
  a reserve for someone who was disqualified:
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events: [{ date: 2025-09-01, type: departure, holder: E3, reason: disqualified }]
  a supervisor until 2025-03-26: { plan.announced: 2025-03-26, first.allocation.2.role: supervisor }
  an independent director: { first.allocation.2.role: independent-director }
  by title, whatever the role: { first.allocation.2.title: 独立董事、审计委员会召集人 }
  a major holder on a main board: { first.allocation.0.majorHolder: true }
  a major holder on ChiNext in no key post:
    { company.board: chinext, first.allocation.2.role: employee, first.allocation.2.majorHolder: true }
  a reserve after moving to a barred post:
    leavers.ineligible-post: { unvested: forfeit, price: grant }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-09-01, type: departure, holder: E3, reason: ineligible-post }
  a reserve for the dead:
    leavers.other-death: { unvested: forfeit, price: grant }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: E3, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-09-01, type: departure, holder: E3, reason: other-death }
  a reserve for a leaver, under a like id:
    leavers.resignation: { unvested: forfeit, price: grant }
    reserve.granted: 2025-11-03
    reserve.allocation: [{ id: e03, name: 员工丙, quantity: 10万 }]
    events:
      - { date: 2025-09-01, type: departure, holder: E3, reason: resignation }
  a first grant to a leaver whose rights go on:
    events: [{ date: 2025-07-01, type: departure, holder: E3, reason: work-injury }]
  a controller by title: { first.allocation.0.title: 董事长、实际控制人 }
  a controller's son by title: { first.allocation.2.title: 研发经理（实际控制人员工甲之子） }
  independence in brackets: { first.allocation.2.title: 董事（独立） }
  in traditional characters: { first.allocation.2.title: 獨立董事 }
missing:
  not declared: { declarations.granteesEligible: null }
