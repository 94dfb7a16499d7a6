base: { company.ownership: local-state }
pass:
  by the day of the meeting: { dates.stateApproval: 2025-06-30 }
warn:
  after it: { dates.stateApproval: 2025-07-01 }
missing:
  a meeting with no approval: {}
