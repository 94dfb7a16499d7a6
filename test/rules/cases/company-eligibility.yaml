pass:
  a qualified opinion: { declarations.auditOpinion: qualified }
fail:
  an adverse opinion: { declarations.auditOpinion: adverse }
  a disclaimer on internal control: { declarations.internalControlOpinion: disclaimer }
  a default on dividends: { declarations.dividendDefault: true }
missing:
  one declaration absent: { declarations.dividendDefault: null }
