# yaml-language-server: $schema=../schemas/plan.schema.json
# 中曼石油第一期员工持股计划, from its published figures. Names are placeholders.
format: 1
company:
  name: 中曼石油天然气集团股份有限公司
  shortName: 中曼石油
  code: 603619
  board: sse-main
  ownership: private
  shareCapital: 40,000.01万
  parValue: 1.00
plan:
  title: 第一期员工持股计划
  announced: 2022-05-12 # assumed
  termMonths: 36
  averages: { 1: 15.18, 120: 15.03 }
declarations:
  financialAssistance: false
  granteesEligible: true
otherPlans:
  - { title: 2022 年股票期权激励计划, kind: incentive, quantity: 360万 }
awards:
  - id: esop
    instrument: esop
    sources: [buyback]
    price: 7.59
    pricing: { window: 120, ratio: 50% }
    grants:
      - id: first
        quantity: 570万
        roster: rosters/zhongman-esop.csv # invented people who add up to the published groups
        allocation:
          - { id: H01, name: 持有人甲, title: 董事长, role: director, quantity: 20万 }
          - { id: H02, name: 持有人乙, title: 董事, role: director, quantity: 11万 }
          - { id: H03, name: 持有人丙, title: 董事兼副总经理, role: director, quantity: 13万 }
          - { id: H04, name: 持有人丁, title: 副总经理兼财务总监, role: officer, quantity: 13万 }
          - { id: H05, name: 持有人戊, title: 副总经理, role: officer, quantity: 13万 }
          - { id: H06, name: 持有人己, title: 董事会秘书, role: officer, quantity: 13万 }
          - { id: H07, name: 持有人庚, title: 监事会主席, role: supervisor, quantity: 9万 }
          - { id: H08, name: 持有人辛, title: 监事, role: supervisor, quantity: 6万 }
          - { id: H09, name: 持有人壬, title: 监事, role: supervisor, quantity: 2万 }
          - { group: 核心技术和管理人员骨干, people: 191, quantity: 470万 }
        tranches:
          - { from: 12, share: 50%, year: 2022 }
          - { from: 24, share: 50%, year: 2023 }
        estimate: { date: 2022-07, spot: 15.18 }
performance:
  metrics:
    netProfit: { name: 净利润, unit: 元, note: 经审计的归母净利润，不计股份支付费用 }
    oil: { name: 原油产量, unit: 吨 }
  targets:
    2022: { any: [{ metric: netProfit, atLeast: 2.50亿 }, { metric: oil, atLeast: 38.50万 }] }
    2023: { any: [{ metric: netProfit, atLeast: 3.00亿 }, { metric: oil, atLeast: 46.20万 }] }
  ratings:
    - { grade: A, label: 优秀, payout: 100% }
    - { grade: B, label: 良好, payout: 100% }
    - { grade: C, label: 合格, payout: 80% }
    - { grade: D, label: 不合格, payout: 0% }
shortfall: { company: grant-plus-interest, individual: grant }
leavers:
  resignation: { unvested: forfeit, price: grant }
  contract-end: { unvested: forfeit, price: grant }
  dismissal: { unvested: forfeit, price: grant }
  misconduct: { unvested: forfeit, price: grant }
  layoff: { unvested: forfeit, price: grant-plus-interest }
  other-incapacity: { unvested: forfeit, price: grant-plus-interest }
  other-death: { unvested: forfeit, price: grant-plus-interest }
  ineligible-post: { unvested: forfeit, price: grant-plus-interest }
  subsidiary-sold: { unvested: forfeit, price: grant-plus-interest }
  retirement: { unvested: committee, price: grant-plus-interest }
  work-injury: { unvested: committee, price: grant-plus-interest }
  death-on-duty: { unvested: committee, price: grant-plus-interest }
  demotion: { unvested: committee, price: grant-plus-interest }
dates:
  meeting: 2022-06-02 # assumed
