pass:
  nobody barred: {}
  a non-independent director: { first.allocation.0.title: 非独立董事 }
  the head of the supervisors' office: { first.allocation.2.title: 监事会办公室主任 }
  a major holder on STAR, with reasons: { $plan: star-type-two }
  a supervisor in an ESOP: { $plan: zhongman-esop }
warn:
  a supervisor from 2025-03-27: { plan.announced: 2025-03-27, first.allocation.2.role: supervisor }
  a major holder on ChiNext, without reasons: { company.board: chinext, first.allocation.0.majorHolder: true }
  a foreigner in no key post: { first.allocation.2.role: employee, first.allocation.2.nationality: 新加坡 }
  a state company's outside director: { company.ownership: local-state, first.allocation.2.role: outside-director }
fail:
  a supervisor until 2025-03-26: { plan.announced: 2025-03-26, first.allocation.2.role: supervisor }
  an independent director: { first.allocation.2.role: independent-director }
  by title, whatever the role: { first.allocation.2.title: 独立董事、审计委员会召集人 }
  a major holder on a main board: { first.allocation.0.majorHolder: true }
  a major holder on ChiNext in no key post:
    { company.board: chinext, first.allocation.2.role: employee, first.allocation.2.majorHolder: true }
missing:
  not declared: { declarations.granteesEligible: null }
