none:
  Shanghai's main board: {}
  ChiNext: { company.board: chinext, company.code: "301999" }
  an old Beijing code: { company.board: bse, company.code: "839999" }
warn:
  a ChiNext code on a main board: { company.code: "300999", $finding: { suggestion: chinext } }
  a STAR code on Shanghai's main board: { company.code: "688999", $finding: { suggestion: star } }
