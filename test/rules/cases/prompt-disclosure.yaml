pass:
  two trading days over a weekend: { dates.board: 2025-06-06, plan.announced: 2025-06-10 }
warn:
  three: { dates.board: 2025-06-06 }
fail:
  an ESOP after three: { $plan: esop-life, plan.announced: 2023-05-12, $finding: { citation: { article: "10" } } }
  a state approval announced late: { dates.stateApproval: 2025-06-16, dates.stateApprovalAnnounced: 2025-06-19 }
