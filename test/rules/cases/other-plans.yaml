base: { company.code: "609998", otherPlans: [{ file: stock-life.yaml }] }
pass:
  a file alone: {}
  a title and a kind that agree:
    { otherPlans: [{ file: stock-life.yaml, title: 2021年限制性股票激励计划（草案）, kind: incentive }] }
fail:
  another title: { otherPlans: [{ file: stock-life.yaml, title: 2022 年限制性股票激励计划 }] }
  another kind: { otherPlans: [{ file: stock-life.yaml, kind: esop }], $finding: { suggestion: incentive } }
  another grant date: { otherPlans: [{ file: stock-life.yaml, granted: 2020-01-02 }] }
  prior shares of someone who has none: { first.allocation.0.priorShares: 100, $finding: { suggestion: 0 } }
none:
  no file is named: { otherPlans: [{ title: 旧计划, kind: incentive, quantity: 100万 }] }
