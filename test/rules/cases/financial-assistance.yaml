pass:
  none: {}
  to an ESOP, disclosed:
    { $plan: esop-life, declarations.financialAssistance: true, esop.funding: 员工薪酬和公司提供的借款 }
fail:
  a loan: { declarations.financialAssistance: true }
missing:
  to an ESOP, undisclosed: { $plan: esop-life, declarations.financialAssistance: true, esop.funding: 员工的合法薪酬 }
  not declared: { declarations: null }
