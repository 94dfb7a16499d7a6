pass:
  a qualified opinion: { declarations.auditOpinion: qualified }
  a reserve after another grant ended for other reasons:
    reserve.granted: 2025-11-03
    events: [{ date: 2025-09-01, type: termination, grant: first, price: grant, companyIneligible: false }]
fail:
  an adverse opinion: { declarations.auditOpinion: adverse }
  a disclaimer on internal control: { declarations.internalControlOpinion: disclaimer }
  a default on dividends: { declarations.dividendDefault: true }
  a reserve after the company became ineligible:
    reserve.granted: 2025-11-03
    events: [{ date: 2025-09-01, type: termination, grant: first, price: grant, companyIneligible: true }]
missing:
  one declaration absent: { declarations.dividendDefault: null }
