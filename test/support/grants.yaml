# An invented combined plan: a list adjusted before the grant, two registrations, and two reserves of which one lapses.
format: 1
company:
  name: 示例电子股份有限公司
  shortName: 示例电子
  code: "309998"
  board: chinext
  ownership: private
  shareCapital: 2亿
  restrictedShares: 1000万
  parValue: 1.00
plan:
  title: 2025年股票期权与限制性股票激励计划
  announced: 2025-04-10
  termMonths: 60
  averages: { 1: 20.00, 20: 19.00 }
declarations:
  {
    auditOpinion: unqualified,
    internalControlOpinion: unqualified,
    dividendDefault: false,
    financialAssistance: false,
    granteesEligible: true,
  }
otherPlans: []
awards:
  - id: options
    instrument: option
    sources: [issue]
    price: 20.00
    grants:
      - id: first
        quantity: 50万
        granted: 2025-06-10
        registered: 2025-06-24
        allocation:
          - {
              id: E3,
              name: 员工丙,
              title: 研发经理,
              role: core,
              quantity: 30万,
              idNumber: P0000003,
              securitiesAccount: "0100000003",
            }
          - {
              id: E4,
              name: 员工丁,
              title: 销售经理,
              role: core,
              quantity: 20万,
              idNumber: P0000004,
              securitiesAccount: "0100000004",
            }
        tranches: &tranches
          - { from: 12, to: 24, share: 50%, year: 2025 }
          - { from: 24, to: 36, share: 50%, year: 2026 }
        estimate: { date: 2025-05, spot: 20.00, volatility: 25%, rate: 1.5% }
        valuation: { spot: 21.00, volatility: [25%, 28%], rate: [1.5%, 2.1%] }
      - { id: reserve, reserve: true, quantity: 10万, lapsed: 2026-05-08, tranches: *tranches }
  - id: stock
    instrument: restricted-stock
    sources: [issue]
    price: 10.00
    grants:
      - id: first
        quantity: 100万
        granted: 2025-06-10
        registered: 2025-07-01
        allocation:
          - {
              id: E1,
              name: 员工甲,
              title: 董事、总经理,
              role: director,
              quantity: 40万,
              idNumber: P0000001,
              securitiesAccount: 0100000001,
            }
          - {
              id: E2,
              name: 员工乙,
              title: 首席工程师,
              role: core,
              nationality: 德国,
              quantity: 20万,
              idNumber: P0000002,
              securitiesAccount: "0100000002",
            }
          - {
              id: E3,
              name: 员工丙,
              title: 研发经理,
              role: core,
              quantity: 20万,
              idNumber: P0000003,
              securitiesAccount: "0100000003",
            }
          - { id: E5, name: 员工戊, title: 工艺主管, role: core, quantity: 12万 }
          - { id: E6, name: 员工己, title: 质量主管, role: core, quantity: 8万 }
        tranches: *tranches
        estimate: { date: 2025-05, spot: 20.00 }
        valuation: { spot: 21.00 }
      - id: reserve
        reserve: true
        quantity: 20万
        granted: 2025-09-16
        allocation:
          - {
              id: E7,
              name: 员工庚,
              title: 产品经理,
              role: core,
              quantity: 15万,
              idNumber: P0000007,
              securitiesAccount: "0100000007",
            }
        tranches: *tranches
        valuation: { spot: 24.00 }
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元 }
  targets:
    2025: { metric: revenue, atLeast: 10亿 }
    2026: { metric: revenue, atLeast: 12亿 }
  ratings:
    - { grade: 合格, payout: 100% }
    - { grade: 不合格, payout: 0% }
shortfall: { company: grant, individual: grant }
leavers:
  resignation: { unvested: forfeit, price: grant }
dates:
  { board: 2025-04-09, publicity: { from: 2025-04-10, to: 2025-04-21 }, listReview: 2025-04-25, meeting: 2025-05-08 }
boardMeeting: { session: 第三届董事会第五次会议, directors: 9, related: 1, present: 8, votesFor: 8 }
meeting: { votesFor: 9900万, votesPresent: 1亿 }
disclosures:
  - { type: annual, date: 2025-04-10 }
  - { type: half-year, date: 2025-08-26 }
  - { type: quarterly, date: 2025-10-28 }
wording: { lawFirm: 示例律师事务所 }
events:
  - { date: 2025-05-20, type: distribution, cash: 0.20 }
  - { date: 2025-05-28, type: departure, holder: E5, reason: resignation }
  - { date: 2025-06-17, type: decline, holder: E6 }
  - { date: 2025-06-17, type: decline, holder: E3, award: stock, quantity: 5万 }
  - { date: 2026-05-27, type: distribution, cash: 0.30, bonus: 0.25 }
records:
  approval:
    shareholders: { name: 2024年年度股东会 }
  2025-05-20:
    board:
      {
        date: 2025-05-20,
        session: 第三届董事会第六次会议,
        directors: 9,
        related: 1,
        present: 8,
        votesFor: 8,
        notified: 2025-05-01,
        method: 现场,
        chair: 董事长,
      }
    committee: { date: 2025-05-20, agrees: true }
    confirmed:
      {
        lawfulMeetings: true,
        companyEligible: true,
        granteesEligible: true,
        goodStanding: true,
        recused: true,
        authorised: true,
        disclosed: true,
        sourcesChecked: true,
        noHarm: true,
      }
    papers:
      adjustment-announcement: { number: 2025-011, date: 2025-05-20 }
  2025-06-10:
    board:
      {
        date: 2025-06-10,
        session: 第三届董事会第七次会议,
        directors: 9,
        related: 1,
        present: 8,
        votesFor: 8,
        notified: 2025-06-01,
        method: 现场,
        chair: 董事长,
      }
    committee: { date: 2025-06-10, agrees: true }
    confirmed:
      {
        lawfulMeetings: true,
        companyEligible: true,
        granteesEligible: true,
        goodStanding: true,
        recused: true,
        authorised: true,
        disclosed: true,
        sourcesChecked: true,
        noHarm: true,
      }
    papers:
      list-adjustment: { number: 2025-012, date: 2025-06-10 }
      grant-announcement: { number: 2025-013, date: 2025-06-10 }
    statements:
      officerDealings: 经查询，参与本激励计划的董事在授予日前6个月内没有买卖公司股票；激励对象中没有持股5%以上的股东。
      valuationBasis: 波动率取创业板指最近1年和2年的数值，无风险利率取同期限的存款基准利率。
      effect: 本次调整对公司的财务状况和经营成果没有重大影响。
  2025-06-24:
    statements: { registration: 期权简称为示例JLC1，期权代码为039998。 }
    papers:
      grant-result: { number: 2025-014, date: 2025-06-24 }
  2025-07-01:
    confirmed: { controlUnchanged: true }
    statements:
      capitalVerification: 示例会计师事务所出具示例验字〔2025〕第1号验资报告，确认上述款项已于2025年6月20日以货币缴足。
      registration: 股票的上市日为2025年7月3日。
      proceeds: 所得资金全部用于补充流动资金。
    papers:
      grant-result: { number: 2025-015, date: 2025-07-01 }
  2025-09-16:
    board:
      {
        date: 2025-09-16,
        session: 第三届董事会第八次会议,
        directors: 9,
        related: 1,
        present: 8,
        votesFor: 8,
        notified: 2025-09-01,
        method: 现场,
        chair: 董事长,
      }
    committee: { date: 2025-09-16, agrees: true }
    confirmed:
      {
        lawfulMeetings: true,
        companyEligible: true,
        granteesEligible: true,
        goodStanding: true,
        recused: true,
        authorised: true,
        disclosed: true,
        sourcesChecked: true,
        noHarm: true,
      }
    papers:
      grant-announcement: { number: 2025-016, date: 2025-09-16 }
    statements: { reserveRest: 董事会决定不再授予，该部分即行失效。 }
  2026-05-08:
    papers:
      reserve-lapse: { number: 2026-017, date: 2026-05-08 }
  2026-05-27:
    board:
      {
        date: 2026-05-27,
        session: 第三届董事会第十次会议,
        directors: 9,
        related: 1,
        present: 8,
        votesFor: 8,
        notified: 2026-05-01,
        method: 现场,
        chair: 董事长,
      }
    committee: { date: 2026-05-27, agrees: true }
    confirmed:
      {
        lawfulMeetings: true,
        companyEligible: true,
        granteesEligible: true,
        goodStanding: true,
        recused: true,
        authorised: true,
        disclosed: true,
        sourcesChecked: true,
        noHarm: true,
      }
    papers:
      adjustment-announcement: { number: 2026-018, date: 2026-05-27 }
