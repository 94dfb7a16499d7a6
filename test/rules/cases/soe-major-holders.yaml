base:
  {
    company.ownership: central-state,
    company.board: chinext,
    first.allocation.0.majorHolder: true,
    wording.majorHolderRationale: 主持经营。,
  }
warn:
  on ChiNext, with a reason: { $finding: { citation: { article: "18" } } }
  in Beijing: { company.board: bse }
none:
  on STAR: { company.board: star }
  a local company: { company.ownership: local-state }
