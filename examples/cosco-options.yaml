# yaml-language-server: $schema=../schemas/plan.schema.json
# 中远海能 2023 年股票期权激励计划（草案）, from its published figures. Names are placeholders.
# Taken at face value its reserve is 20 options above 20% of the plan, which the printed 20.000% hides.
format: 1
company:
  name: 中远海运能源运输股份有限公司
  shortName: 中远海能
  code: 600026
  board: sse-main
  ownership: central-state
  shareCapital: 4,770,776,395
  parValue: 1.00
plan:
  title: 2023 年股票期权激励计划
  announced: 2023-10-27 # assumed: the day after the pricing date
  termMonths: 84
  averages: { 1: 12.91, 20: 13.58, 60: 13.55, 120: 13.00 }
  firstPlan: false # assumed
  officerHoldback: 20%
  blackout: { annual: 30, quarterly: 30, forecast: 10, afterEvent: 2 }
declarations:
  auditOpinion: unqualified # assumed
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
otherPlans: [] # assumed
conventions: { percentDecimals: 3 }
awards:
  - id: options
    instrument: option
    sources: [issue]
    price: 13.00
    pricing: { window: 120 }
    grants:
      - id: first
        quantity: 2,246.55万
        roster: rosters/cosco-options.csv # invented people who add up to the published groups
        allocation:
          - { id: C01, name: 激励对象甲, title: 执行董事、董事长, role: director, quantity: 28.32万 }
          - { id: C02, name: 激励对象乙, title: 执行董事、总经理, role: director, quantity: 26.93万 }
          - { id: C03, name: 激励对象丙, title: 副总经理, role: officer, quantity: 20.98万 }
          - { id: C04, name: 激励对象丁, title: 副总经理, role: officer, quantity: 20.98万 }
          - { id: C05, name: 激励对象戊, title: 总会计师, role: officer, quantity: 19.68万 }
          - { id: C06, name: 激励对象己, title: 副总经理, role: officer, quantity: 19.42万 }
          - { id: C07, name: 激励对象庚, title: 董事会秘书, role: officer, quantity: 16.49万 }
          - { group: 总部核心管理人员, people: 71, quantity: "1,410.97万" }
          - { group: 下属公司核心管理人员, people: 29, quantity: 682.78万 }
        tranches: &schedule
          - { from: 24, to: 36, share: 33%, year: 2024 }
          - { from: 36, to: 48, share: 33%, year: 2025 }
          - { from: 48, to: 84, share: 34%, year: 2026 }
        estimate: { date: 2023-11-30, spot: 13.00, volatility: 48.91%, rate: 2.4914%, years: 3.83, unitDecimals: 2 }
      - id: reserve
        reserve: true
        quantity: 561.64万
        pricing: { basis: at-grant }
        tranches: *schedule
performance:
  metrics:
    eoe: { name: 归母扣非净资产现金回报率（EOE）, unit: "%", class: return }
    profit: { name: 利润总额, unit: 元, class: growth }
    eva: { name: 经济增加值（EVA）, class: quality }
  peers:
    [
      中远海特,
      宁波海运,
      招商轮船,
      渤海轮渡,
      长航凤凰,
      金辉集团,
      东方海外国际,
      太平洋航运,
      勇利航业,
      DHT Holdings,
      EURONAV,
      INTERNATIONAL SEAWAYS,
      北欧美国油轮,
      Navios Group,
      TEEKAY Tankers,
      D'Amico Soc. di Nav.,
      Wilmar International,
      Mitsui & Co.,
      Soechi Lines,
      MISC BERHAD,
    ]
  grantTarget:
    year: 2022
    all:
      - { metric: eoe, atLeast: 21% }
      - { metric: eoe, peerPercentile: 50 }
      - { metric: profit, cagrOver: 2019, atLeast: 22.3% }
      - { metric: profit, cagrOver: 2019, peerPercentile: 50 }
      - { metric: eva, met: true }
  targets:
    2024:
      all:
        - { metric: eoe, atLeast: 22% }
        - { metric: profit, cagrOver: 2022, atLeast: 24.1% }
        - &everyYear
          all:
            - { metric: eoe, peerPercentile: 75 }
            - { metric: profit, cagrOver: 2022, peerPercentile: 75 }
            - { metric: eva, met: true }
    2025: { all: [{ metric: eoe, atLeast: 24% }, { metric: profit, cagrOver: 2022, atLeast: 24.3% }, *everyYear] }
    2026: { all: [{ metric: eoe, atLeast: 26% }, { metric: profit, cagrOver: 2022, atLeast: 24.5% }, *everyYear] }
  ratings:
    - { grade: 优秀, payout: 100% }
    - { grade: 称职, payout: 100% }
    - { grade: 基本称职, payout: 80% }
    - { grade: 不称职, payout: 0% }
leavers:
  resignation: { unvested: forfeit }
  contract-end: { unvested: forfeit }
  dismissal: { unvested: forfeit }
  misconduct: { unvested: forfeit }
  disqualified: { unvested: forfeit }
  not-renewed: { unvested: forfeit, graceMonths: 6 }
  layoff: { unvested: forfeit, graceMonths: 6 }
  work-injury: { unvested: forfeit, graceMonths: 6 }
  death-on-duty: { unvested: forfeit, graceMonths: 6 }
  other-death: { unvested: forfeit, graceMonths: 6 }
  ineligible-post: { unvested: forfeit, graceMonths: 6 }
  retirement: { unvested: keep-current-year, graceMonths: 6 }
  transfer: { unvested: committee }
