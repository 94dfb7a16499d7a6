# yaml-language-server: $schema=../schemas/plan.schema.json
# An invented ChiNext company's options and restricted stock in one plan, with every field that its documents need.
format: 1
company:
  name: 示例医疗器械股份有限公司
  shortName: 示例医疗
  code: "309998"
  board: chinext
  ownership: private
  shareCapital: 3亿
  parValue: 1.00
  employees: 1200
  address: 示例市示例路 4 号
  legalRepresentative: 代表丁
  contact: 证券事务部，0571-00000000
plan:
  title: 2026 年股票期权与限制性股票激励计划
  announced: 2026-05-12
  termMonths: 60
  averages: { 1: 24.60, 60: 25.13 }
  changeOfControl: board-decides
declarations:
  auditOpinion: unqualified
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
otherPlans:
  - { title: 2023 年限制性股票激励计划, kind: incentive, quantity: 210万 }
awards:
  - id: options
    instrument: option
    sources: [issue]
    price: 25.13
    grants:
      - id: first
        quantity: 90万
        granted: 2026-06-05
        registered: 2026-06-26
        signBy: 2026-06-12
        allocation:
          - &manager { id: M1, name: 员工甲, title: 董事、总经理, role: director, priorShares: 12万, quantity: 30万 }
          - { id: M3, name: 员工丙, title: 研发总监, role: core, priorShares: 0, quantity: 35万 }
          - { id: M4, name: 员工丁, title: 注册事务经理, role: core, priorShares: 0, quantity: 25万 }
        tranches: &schedule
          - { from: 12, to: 24, share: 1/3, year: 2026 }
          - { from: 24, to: 36, share: 1/3, year: 2027 }
          - { from: 36, to: 48, share: 1/3, year: 2028 }
        estimate: { date: 2026-06-05, spot: 24.80, volatility: [28.10%, 25.40%, 24.20%], rate: [1.50%, 2.10%, 2.75%] }
  - id: stock
    instrument: restricted-stock
    sources: [issue]
    price: 12.57
    grants:
      - id: first
        quantity: 50万
        granted: 2026-06-05
        registered: 2026-06-26
        signBy: 2026-06-12
        payBy: 2026-06-17
        allocation:
          - *manager
          - { id: M2, name: 员工乙, title: 财务总监, role: officer, priorShares: 8万, quantity: 20万 }
        tranches: *schedule
        estimate: { date: 2026-06-05, spot: 24.80 }
      - id: reserve
        reserve: true
        quantity: 20万
        tranches:
          - { from: 12, to: 24, share: 50%, year: 2027 }
          - { from: 24, to: 36, share: 50%, year: 2028 }
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元 }
    profit: { name: 净利润, unit: 元, note: 经审计的归属于上市公司股东的净利润，不计股份支付费用 }
  targets:
    2026: { any: [{ metric: revenue, growthOver: 2025, atLeast: 15% }, { metric: profit, atLeast: 2亿 }] }
    2027:
      { any: [{ metric: revenue, growthOver: 2025, atLeast: 32% }, { metric: profit, sumFrom: 2026, atLeast: 4.4亿 }] }
    2028:
      { any: [{ metric: revenue, growthOver: 2025, atLeast: 52% }, { metric: profit, sumFrom: 2026, atLeast: 7.3亿 }] }
  ratings:
    - { minScore: 85, payout: 100% }
    - { minScore: 70, payout: 70% }
shortfall: { company: grant-plus-interest, individual: grant }
interest:
  rates: [{ fullYears: 0, rate: 1.50% }, { fullYears: 2, rate: 2.10% }, { fullYears: 3, rate: 2.75% }]
leavers:
  resignation: { unvested: forfeit, price: grant }
  dismissal: { unvested: forfeit, price: grant }
  misconduct: { unvested: forfeit, price: grant }
  layoff: { unvested: forfeit, price: grant-plus-interest, graceMonths: 3 }
  retirement: { unvested: forfeit, price: grant-plus-interest, graceMonths: 3 }
  work-injury: { unvested: continue-unrated }
  death-on-duty: { unvested: continue-unrated }
  other-death: { unvested: forfeit, price: grant-plus-interest }
  disqualified: { unvested: forfeit, price: grant }
dates:
  board: 2026-05-11
  publicity: { from: 2026-05-12, to: 2026-05-21 }
  listReview: 2026-05-22
  meetingNotice: 2026-05-12
  legalOpinion: 2026-05-12
  meeting: 2026-05-29
boardMeeting: { session: 第四届董事会第六次会议, directors: 7, related: 1, present: 6, votesFor: 6 }
meeting: { kind: extraordinary, votesFor: 14100万, votesPresent: 14500万 }
records:
  approval: { confirmed: { controlUnchanged: true } }
disclosures:
  - { type: half-year, date: 2026-08-25 }
wording:
  targetRationale: 营业收入反映市场拓展的成效，净利润反映盈利质量。两项目标均高于前一期计划，并参考了公司的五年规划。
  valuationBasis: 股价取测算基准日的收盘价；期限为授权日至各期首个可行权日的年数；波动率取同期创业板综合指数的历史波动率；无风险利率取同期存款基准利率。
  lawFirm: 示例律师事务所
  paymentAccount: 示例医疗器械股份有限公司，示例银行，0000 0000 0000 0000
