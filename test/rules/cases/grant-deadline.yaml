# Approval on 30 June gives 29 August. The 15 days before the half-year report make that Saturday 13 September.
pass:
  the last trading day, with blackouts left out: { first.registered: 2025-09-12 }
  day 60: { disclosures: [], first.registered: 2025-08-29 }
  counted from the grant conditions: { disclosures: [], dates.conditionsMet: 2025-07-08, first.registered: 2025-09-05 }
  type II stock need only be granted:
    { company.board: star, award.instrument: restricted-stock-2, first.registered: null }
  under its old number: { $plan: stock-life, $finding: { citation: { article: "44" } } }
pending:
  not yet registered, on the last day: { first.registered: null, $asOf: 2025-09-13 }
warn:
  options that rely on the blackout: { award.instrument: option, award.price: 16.10, first.registered: 2025-09-01 }
fail:
  the Monday after:
    { first.registered: 2025-09-15, $finding: { suggestion: "2025-09-12", citation: { article: "42" } } }
  the plan's own longer blackout extends nothing: { plan.blackout: { annual: 30 }, first.registered: 2025-09-15 }
  never registered: { first.registered: null, $asOf: 2025-09-14 }
  granted too late to register: { first.registered: null, first.granted: 2025-09-15 }
missing:
  past day 60 with no report dates: { disclosures: null, first.registered: 2025-09-01 }
  granted with no meeting: { dates.meeting: null }
