base: { award.instrument: restricted-stock-2 }
pass:
  on STAR: { company.board: star }
  on ChiNext from its reform: { company.board: chinext, plan.announced: 2020-06-12 }
fail:
  on ChiNext before it: { company.board: chinext, plan.announced: 2020-06-11 }
  on a main board: {}
  in Beijing: { company.board: bse }
