# yaml-language-server: $schema=../schemas/plan.schema.json
# An invented restricted stock plan, from its grant to its last repurchase.
format: 1
company:
  name: 示例能源股份有限公司
  shortName: 示例能源
  code: 609998
  board: sse-main
  ownership: private
  shareCapital: 4亿
  parValue: 1.00
  address: 示例市示例路 1 号
  legalRepresentative: 代表甲
  contact: 证券事务部，010-00000000
plan:
  title: 2021 年限制性股票激励计划
  announced: 2021-03-26
  termMonths: 48
  averages: { 1: 13.09, 20: 11.76 }
declarations:
  auditOpinion: unqualified
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
otherPlans: []
awards:
  - id: stock
    instrument: restricted-stock
    sources: [issue]
    price: 6.55
    grants:
      - id: first
        quantity: 166,005
        granted: 2021-05-10
        registered: 2021-06-01
        registrationClose: 14.00
        signBy: 2021-05-14
        payBy: 2021-05-20
        allocation:
          - { id: E1, name: 员工甲, title: 董事, role: director, quantity: 100000 }
          - { id: E2, name: 员工乙, title: 工程师, role: core, quantity: 10005 }
          - { id: E3, name: 员工丙, title: 项目经理, role: core, quantity: 45000 }
          - { id: E4, name: 员工丁, title: 销售经理, role: core, quantity: 11000 }
        tranches:
          - { from: 12, to: 24, share: 30%, year: 2021 }
          - { from: 24, to: 36, share: 30%, year: 2022 }
          - { from: 36, to: 48, share: 40%, year: 2023 }
        estimate: { date: 2021-05-10, spot: 13.55 }
performance:
  metrics:
    netProfit: { name: 净利润, unit: 元 }
  targets:
    2021: { metric: netProfit, atLeast: 8000万 }
    2022: { metric: netProfit, atLeast: 15000万 }
    2023: { metric: netProfit, atLeast: 27000万 }
  results:
    netProfit: { 2021: 8000万, 2022: 14999.99万, 2023: 3亿 }
  ratings:
    - { grade: A, label: 优秀, payout: 100% }
    - { grade: B, label: 良好, payout: 100% }
    - { grade: C, label: 合格, payout: 80% }
    - { grade: D, label: 不合格, payout: 0% }
shortfall: { company: grant-plus-interest, individual: grant }
leavers:
  resignation: { unvested: forfeit, price: grant }
  layoff: { unvested: forfeit, price: grant-plus-interest }
dates:
  board: 2021-03-25
  publicity: { from: 2021-03-26, to: 2021-04-06 }
  listReview: 2021-04-09
  meeting: 2021-04-16
meeting: { votesFor: 19800万, votesPresent: 2亿 }
disclosures:
  - { type: annual, date: 2021-04-28 }
events:
  - { date: 2021-07-15, type: distribution, cash: 0.30, bonus: 0.4 }
  - { date: 2022-04-25, type: assessment, year: 2021, ratings: { E1: A, E2: C, E3: D, E4: B } }
  - { date: 2022-06-06, type: exercise, close: 12.00 }
  - { date: 2022-06-20, type: repurchase }
  - { date: 2022-09-30, type: departure, holder: E4, reason: layoff }
  - { date: 2023-04-25, type: assessment, year: 2022, ratings: { E1: A, E2: A, E3: B } }
  - { date: 2023-06-15, type: repurchase }
  - { date: 2024-04-25, type: assessment, year: 2023, ratings: rosters/stock-life-2023.csv }
  - { date: 2024-06-03, type: exercise, close: 20.00 }
  - { date: 2024-06-20, type: repurchase }
