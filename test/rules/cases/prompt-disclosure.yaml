pass:
  two trading days over a weekend: { dates.board: 2025-06-06, plan.announced: 2025-06-10 }
warn:
  three: { dates.board: 2025-06-06 }
fail:
  a state approval announced late: { dates.stateApproval: 2025-06-16, dates.stateApprovalAnnounced: 2025-06-19 }
