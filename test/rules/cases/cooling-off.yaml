pass:
  the day after three months: { dates.lastTermination: 2025-03-09 }
fail:
  their last day:
    { dates.lastTermination: 2025-03-10, $finding: { suggestion: "2025-06-11", citation: { article: "50" } } }
missing:
  too close to tell without the board's date: { dates.lastTermination: 2025-03-10, dates.board: null }
