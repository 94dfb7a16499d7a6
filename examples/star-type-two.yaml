# yaml-language-server: $schema=../schemas/plan.schema.json
# An invented STAR company's type II restricted stock, with a self-set price and a reserve that has a late schedule.
format: 1
company:
  name: 示例微电子股份有限公司
  shortName: 示例微电
  code: "688998"
  board: star
  ownership: private
  shareCapital: 12,000万
  parValue: 1.00
  employees: 640
  address: 示例市示例路 3 号
  legalRepresentative: 代表丙
  contact: 证券事务部，021-00000000
plan:
  title: 2025 年限制性股票激励计划
  announced: 2025-04-29
  termMonths: 60
  averages: { 1: 42.16, 20: 40.88, 60: 45.02, 120: 47.35 }
  changeOfControl: continue
declarations:
  auditOpinion: unqualified
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
otherPlans: []
awards:
  - id: stock
    instrument: restricted-stock-2
    sources: [issue, buyback]
    price: 18.00
    pricing:
      selfSet:
        reason: 公司的研发人员流动性较高，而本计划的业绩目标高于行业增速。较低的授予价格可以在股价波动时保持激励效果，激励对象的收益仍取决于目标能否达成。
        adviser: 示例证券股份有限公司
    grants:
      - id: first
        quantity: 192万
        granted: 2025-05-23
        signBy: 2025-06-06
        allocation:
          - {
              id: S1,
              name: 员工甲,
              title: 董事长、总经理,
              role: director,
              nationality: 中国,
              majorHolder: true,
              quantity: 20万,
            }
          - { id: S2, name: 员工乙, title: 副总经理, role: officer, nationality: 中国, quantity: 15万 }
          - { id: S3, name: 员工丙, title: 核心技术人员, role: core, nationality: 新加坡, quantity: 42万 }
          - { group: 技术和业务骨干, people: 61, quantity: 115万 }
        tranches:
          - { from: 12, to: 24, share: 40%, year: 2025 }
          - { from: 24, to: 36, share: 30%, year: 2026 }
          - { from: 36, to: 48, share: 30%, year: 2027 }
        estimate:
          {
            date: 2025-05-23,
            firstMonth: pro-rata,
            spot: 42.50,
            volatility: [19.85%, 16.72%, 15.90%],
            rate: [1.50%, 2.10%, 2.75%],
            dividendYield: 0.50%,
            unitDecimals: 2,
          }
      - id: reserve
        reserve: true
        quantity: 48万
        tranches:
          - { from: 12, to: 24, share: 40%, year: 2025 }
          - { from: 24, to: 36, share: 30%, year: 2026 }
          - { from: 36, to: 48, share: 30%, year: 2027 }
        lateTranches:
          after: 2025-10-30
          tranches:
            - { from: 12, to: 24, share: 50%, year: 2026 }
            - { from: 24, to: 36, share: 50%, year: 2027 }
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元, note: 经审计的合并报表营业收入 }
  targets:
    2025: { metric: revenue, growthOver: 2024, trigger: 16%, target: 20%, triggerPayout: 80% }
    2026: { metric: revenue, growthOver: 2024, trigger: 36%, target: 45%, triggerPayout: 80% }
    2027: { metric: revenue, growthOver: 2024, trigger: 60%, target: 75%, triggerPayout: 80% }
  ratings:
    - { grade: A, payout: 100% }
    - { grade: B, payout: 80% }
    - { grade: C, payout: 0% }
leavers:
  resignation: { unvested: forfeit }
  layoff: { unvested: forfeit }
  misconduct: { unvested: forfeit }
  retirement: { unvested: keep-current-year, graceMonths: 6 }
  rehired: { unvested: continue }
  work-injury: { unvested: committee }
  death-on-duty: { unvested: committee }
  other-death: { unvested: forfeit }
  disqualified: { unvested: forfeit }
dates:
  board: 2025-04-28
  publicity: { from: 2025-04-29, to: 2025-05-09 }
  listReview: 2025-05-13
  meeting: 2025-05-20
meeting: { votesFor: 5200万, votesPresent: 5400万 }
disclosures:
  - { type: half-year, date: 2025-08-26 }
wording:
  majorHolderRationale: 员工甲是公司的实际控制人，主持公司的产品规划和经营管理，其获授数量与同级管理人员相称。
  foreignRationale: 员工丙负责公司主要产品的架构设计，对研发进度有直接影响。
  targetRationale: 营业收入直接反映产品的市场接受程度。目标值参考了在手订单和新产品的量产计划，触发值为目标值的八成。
  valuationBasis: 股价取测算基准日的收盘价；期限为授予日至各期首个归属日的年数；波动率取同期市场指数的历史波动率；无风险利率取同期存款基准利率。
  companyProfile: 公司从事模拟芯片的设计和销售。本段为虚构的示例。
