# yaml-language-server: $schema=../schemas/plan.schema.json
# An invented ESOP, from its first holders' meeting to its last sale.
format: 1
company:
  name: 示例机械股份有限公司
  shortName: 示例机械
  code: "009998"
  board: szse-main
  ownership: private
  shareCapital: 2亿
  parValue: 1.00
  address: 示例市示例路 2 号
  legalRepresentative: 代表乙
  contact: 董事会办公室，0755-00000000
plan:
  title: 2023 年员工持股计划
  announced: 2023-05-10
  termMonths: 48
  averages: { 1: 10.00, 20: 9.60 }
  changeOfControl: continue
declarations: { financialAssistance: false, granteesEligible: true }
otherPlans: []
esop: { funding: 员工的合法薪酬和自筹资金, manager: 自行管理, waivesVoting: true }
awards:
  - id: esop
    instrument: esop
    sources: [buyback]
    price: 5.00
    pricing: { window: 20, ratio: 50% }
    grants:
      - id: first
        quantity: 60万
        registered: 2023-06-20
        signBy: 2023-06-02
        payBy: 2023-06-09
        allocation:
          - { id: H1, name: 员工甲, title: 副总经理, role: officer, quantity: 30万 }
          - { id: H2, name: 员工乙, title: 工艺主管, role: core, quantity: 15万 }
          - { id: H3, name: 员工丙, title: 销售主管, role: core, quantity: 10万 }
          - { id: H4, name: 员工丁, title: 质量工程师, role: core, quantity: 5万 }
        tranches:
          - { from: 12, share: 50%, year: 2023 }
          - { from: 24, share: 50%, year: 2024 }
        estimate: { date: 2023-06, spot: 10.00 }
performance:
  metrics:
    profit: { name: 净利润, unit: 元, note: 经审计的归属于上市公司股东的净利润 }
  targets:
    2023: { metric: profit, atLeast: 1亿 }
    2024: { metric: profit, trigger: 1亿, target: 1.5亿 }
  results:
    profit: { 2023: 1.1亿, 2024: 1.2亿 }
  ratings:
    - { minScore: 80, payout: 100% }
    - { minScore: 60, payout: 80% }
    - { minScore: 0, payout: 0% }
shortfall: { company: grant-plus-interest, individual: grant }
leavers:
  resignation: { unvested: forfeit, price: grant }
  retirement: { unvested: committee, price: grant-plus-interest }
  death-on-duty: { unvested: continue-unrated }
dates: { staffConsultation: 2023-05-05, board: 2023-05-09, meeting: 2023-05-26 }
meeting: { votesFor: 9500万, votesPresent: 1亿 }
disclosures:
  - { type: quarterly, date: 2024-04-26 }
  - { type: half-year, date: 2024-08-28 }
  - { type: annual, date: 2025-04-25 }
  - { type: half-year, date: 2025-08-27 }
wording:
  buyback: 公司已于2023年3月完成股份回购，回购专用证券账户现持有80万股。
  priceRationale: 持有人须承担两年的锁定期和业绩考核风险，按市价的一半购买可以使其付出与可能的回报大体相当。
events:
  - date: 2023-06-28
    type: holder-meeting
    noticeDate: 2023-06-25
    time: "14:00"
    place: 公司一号会议室
    method: 现场会议
    convener: 董事会秘书
    chair: 董事会秘书
    materials: 管理委员会委员候选人简历、管理办法修订对照表
    motions:
      - 关于选举管理委员会委员的议案
      - { title: 关于变更本员工持股计划的议案, special: true }
    ballots: { H1: for, H2: [for, against], H3: [for, blank], H4: [spoilt, for] }
  - { date: 2024-03-15, type: departure, holder: H4, reason: resignation }
  - { date: 2024-04-26, type: assessment, year: 2023, ratings: { H1: 92, H2: 79.5, H3: 85 } }
  - { date: 2024-06-21, type: exercise }
  - { date: 2024-07-10, type: sale, price: 4.60 }
  - { date: 2024-09-10, type: distribution, cash: 0.20, bonus: 0.25 }
  - { date: 2024-12-31, type: departure, holder: H3, reason: retirement, decision: continue-unrated }
  - { date: 2025-04-25, type: assessment, year: 2024, ratings: { H1: 88, H2: 90 } }
  - { date: 2025-06-23, type: exercise }
  - { date: 2025-07-08, type: sale, price: 9.00 }
