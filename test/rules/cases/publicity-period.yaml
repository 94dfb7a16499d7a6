pass:
  ten days, counting both ends: { dates.publicity.to: 2025-06-21 }
pending:
  before the meeting is set: { dates: null }
fail:
  nine: { dates.publicity.to: 2025-06-20, $finding: { suggestion: "2025-06-21", citation: { article: "36" } } }
missing:
  once it is: { dates.publicity: null }
