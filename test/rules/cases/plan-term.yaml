pass:
  ten years: { plan.termMonths: 120 }
  just long enough: { plan.termMonths: 48 }
warn:
  ten full years from registration: { plan.termMonths: 120, first.tranches.2.to: 120 }
fail:
  a reserve that runs past ten years: { plan.termMonths: 120, reserve.tranches.1.to: 121 }
  a month over ten years: { plan.termMonths: 121, $finding: { suggestion: 120 } }
  a tranche outlives it: { plan.termMonths: 47, $finding: { suggestion: 48 } }
