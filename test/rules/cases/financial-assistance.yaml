pass:
  none: {}
warn:
  to an ESOP: { $plan: esop-life, declarations.financialAssistance: true }
fail:
  a loan: { declarations.financialAssistance: true }
missing:
  not declared: { declarations: null }
