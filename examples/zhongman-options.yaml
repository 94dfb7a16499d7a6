# yaml-language-server: $schema=../schemas/plan.schema.json
# 中曼石油 2022 年股票期权激励计划, from its published figures. "assumed" marks what the filing does not print.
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
  title: 2022 年股票期权激励计划
  announced: 2022-05-12 # assumed: the day after the pricing date
  termMonths: 36
  averages: { 1: 15.18, 120: 15.03 }
declarations:
  auditOpinion: unqualified # assumed: the filing says only that it is not adverse or a disclaimer
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
# otherPlans is left out: a 2021 plan was live, and its size is not printed.
awards:
  - id: options
    instrument: option
    sources: [issue, buyback]
    price: 15.18
    pricing: { window: 120 }
    grants:
      - id: first
        quantity: 300万
        roster: rosters/zhongman-options.csv # invented people who add up to the published groups
        allocation:
          - { group: 核心管理层和核心员工, people: 158, quantity: 300万 }
        tranches: &schedule
          - { from: 12, to: 24, share: 50%, year: 2022 }
          - { from: 24, to: 36, share: 50%, year: 2023 }
        estimate: { date: 2022-05, spot: 15.18, volatility: [16.55%, 16.97%], rate: [1.50%, 2.10%] }
      - id: reserve
        reserve: true
        quantity: 60万
        tranches: *schedule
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
leavers:
  resignation: { unvested: forfeit }
  contract-end: { unvested: forfeit }
  layoff: { unvested: forfeit }
  misconduct: { unvested: forfeit }
  retirement: { unvested: forfeit }
  rehired: { unvested: continue }
  work-injury: { unvested: committee }
  other-incapacity: { unvested: forfeit }
  death-on-duty: { unvested: committee }
  other-death: { unvested: forfeit }
  ineligible-post: { unvested: forfeit }
  disqualified: { unvested: forfeit }
  subsidiary-sold: { unvested: forfeit }
dates:
  meeting: 2022-06-02 # assumed: the date on the adopted text
