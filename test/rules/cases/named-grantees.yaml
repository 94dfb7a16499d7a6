base: { company.board: chinext }
warn:
  a group of foreign staff: { first.allocation.2: { group: 外籍核心员工, people: 2, quantity: 20万 } }
  core technical staff on STAR:
    { company.board: star, first.allocation.2: { group: 核心技术人员, people: 2, quantity: 20万 } }
  an officer whom the roster names: { $plan: yueyang-restricted, first.allocation.3: null }
none:
  a group without them: { first.allocation.2: { group: 核心员工（不含外籍）, people: 2, quantity: 20万 } }
  a class of staff on STAR:
    { company.board: star, first.allocation.2: { group: 核心技术（业务）人员, people: 2, quantity: 20万 } }
