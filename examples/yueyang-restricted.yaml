# yaml-language-server: $schema=../schemas/plan.schema.json
# 岳阳兴长 2022 年限制性股票激励计划（草案）, from its published figures. Names are placeholders.
format: 1
company:
  name: 岳阳兴长石化股份有限公司
  shortName: 岳阳兴长
  code: 000819
  board: szse-main
  ownership: central-state
  shareCapital: 29,915万 # assumed: not printed, but it fits every printed percentage
  parValue: 1.00
  smallOrTech: true # assumed
plan:
  title: 2022 年限制性股票激励计划
  announced: 2022-06-08 # assumed: the day after the board met
  termMonths: 72
  averages: { 1: 13.09, 20: 11.76 }
  firstPlan: true # assumed
  officerHoldback: 20%
  officerHoldbackForm: deferred
declarations:
  auditOpinion: unqualified # assumed
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
otherPlans: [] # assumed
awards:
  - id: stock
    instrument: restricted-stock
    sources: [issue]
    price: 6.55
    pricing: { window: 20 }
    grants:
      - id: first
        quantity: 717.50万
        roster: rosters/yueyang-restricted.csv # invented people who add up to the published groups
        allocation:
          - { id: Y01, name: 激励对象甲, title: 董事、总经理, role: director, quantity: 29万 }
          - { id: Y02, name: 激励对象乙, title: 副总经理、董事会秘书, role: officer, quantity: 24万 }
          - { id: Y03, name: 激励对象丙, title: 副总经理, role: officer, quantity: 24万 }
          - { id: Y04, name: 激励对象丁, title: 副总经理, role: officer, quantity: 24万 }
          - { group: 中层管理人员（总监层级）, people: 2, quantity: 26万 }
          - { group: 中层管理人员（经理层级）, people: 46, quantity: 414万 }
          - { group: 核心骨干人员, people: 50, quantity: 176.50万 }
        tranches: &schedule
          - { from: 24, to: 36, share: 30%, year: 2023 }
          - { from: 36, to: 48, share: 30%, year: 2024 }
          - { from: 48, to: 60, share: 40%, year: 2025 }
        estimate: { date: 2022-07, spot: 13.55 }
      - id: reserve
        reserve: true
        quantity: 179.3750万
        pricing: { basis: at-grant }
        tranches: *schedule
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元, class: growth }
    roe: { name: 加权平均净资产收益率, unit: "%", class: return }
    coreShare: { name: 主营业务收入占营业收入的比重, unit: "%", class: quality }
  targets:
    2023:
      all:
        - { metric: revenue, growthOver: 2021, atLeast: 56% }
        - &revenueBenchmark
          any:
            - { metric: revenue, growthOver: 2021, industryMean: true }
            - { metric: revenue, growthOver: 2021, peerPercentile: 50 }
        - { metric: roe, atLeast: 7.5% }
        - &roeBenchmark
          any: [{ metric: roe, industryMean: true }, { metric: roe, peerPercentile: 50 }]
        - { metric: coreShare, atLeast: 97% }
    2024:
      all:
        - { metric: revenue, growthOver: 2021, atLeast: 95% }
        - *revenueBenchmark
        - { metric: roe, atLeast: 8% }
        - *roeBenchmark
        - { metric: coreShare, atLeast: 97% }
    2025:
      all:
        - { metric: revenue, growthOver: 2021, atLeast: 144% }
        - *revenueBenchmark
        - { metric: roe, atLeast: 8.5% }
        - *roeBenchmark
        - { metric: coreShare, atLeast: 97% }
  ratings:
    - { grade: A, payout: 100% }
    - { grade: B, payout: 100% }
    - { grade: C, payout: 50% }
    - { grade: D, payout: 0% }
shortfall: { company: lower-of-grant-and-market, individual: lower-of-grant-and-market }
leavers:
  resignation: { unvested: forfeit, price: lower-of-grant-and-market }
  dismissal: { unvested: forfeit, price: lower-of-grant-and-market }
  misconduct: { unvested: forfeit, price: lower-of-grant-and-market }
  disqualified: { unvested: forfeit, price: lower-of-grant-and-market }
  ineligible-post: { unvested: forfeit, price: grant-plus-interest }
  transfer: { unvested: forfeit, price: grant-plus-interest, graceMonths: 6 }
  layoff: { unvested: forfeit, price: grant-plus-interest, graceMonths: 6 }
  retirement: { unvested: forfeit, price: grant-plus-interest, graceMonths: 6 }
  other-incapacity: { unvested: forfeit, price: grant-plus-interest, graceMonths: 6 }
  other-death: { unvested: forfeit, price: grant-plus-interest, graceMonths: 6 }
dates:
  board: 2022-06-07
