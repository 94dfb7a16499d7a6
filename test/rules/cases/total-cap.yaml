pass:
  exactly 10%: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 800万 }] }
  an ESOP is another pool: { otherPlans: [{ title: 持股计划, kind: esop, quantity: 900万 }] }
  exactly 20% on STAR: { company.board: star, otherPlans: [{ title: 旧计划, kind: incentive, quantity: 1800万 }] }
  exactly 20% on ChiNext: { company.board: chinext, otherPlans: [{ title: 旧计划, kind: incentive, quantity: 1800万 }] }
  exactly 30% in Beijing: { company.board: bse, otherPlans: [{ title: 旧计划, kind: incentive, quantity: 2800万 }] }
  ESOPs at exactly 10%: { $plan: esop-life, otherPlans: [{ title: 旧计划, kind: esop, quantity: 1940万 }] }
fail:
  one share over:
    {
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 8000001 }],
      $finding: { actual: 10000001, limit: 10000000, suggestion: 1999999, citation: { article: "14" } },
    }
  one share over on STAR: { company.board: star, otherPlans: [{ title: 旧计划, kind: incentive, quantity: 18000001 }] }
  one share over in Beijing:
    { company.board: bse, otherPlans: [{ title: 旧计划, kind: incentive, quantity: 28000001 }] }
  ChiNext the day before its reform:
    {
      company.board: chinext,
      plan.announced: 2020-06-11,
      otherPlans: [{ title: 旧计划, kind: incentive, quantity: 8000001 }],
    }
  too large alone, whatever the others are: { otherPlans: null, company.shareCapital: 1999万 }
  ESOPs get no uplift on STAR:
    { $plan: esop-life, company.board: star, otherPlans: [{ title: 旧计划, kind: esop, quantity: 19400001 }] }
missing:
  other plans not stated: { otherPlans: null }
