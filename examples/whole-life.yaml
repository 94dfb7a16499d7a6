# yaml-language-server: $schema=../schemas/plan.schema.json
# An invented Shenzhen company's plan, from its draft to its last repurchase. The records are complete, so no paper has a blank.
format: 1
company:
  name: 示例精密制造股份有限公司
  shortName: 示例精密
  code: "009998"
  board: szse-main
  ownership: private
  shareCapital: 4亿
  restrictedShares: 3000万
  parValue: 1.00
  employees: 860
  address: 示例市示例路8号
  legalRepresentative: 代表甲
  contact: 证券事务部，0755-00000000
plan:
  title: 2024年限制性股票激励计划
  announced: 2024-03-15
  termMonths: 48
  averages: { 1: 16.42, 20: 15.86 }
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
    instrument: restricted-stock
    sources: [issue]
    price: 8.21
    grants:
      - id: first
        quantity: 120万
        granted: 2024-05-08
        signBy: 2024-05-10
        payBy: 2024-05-15
        registered: 2024-05-24
        registrationClose: 17.10
        allocation:
          - {
              id: E1,
              name: 员工甲,
              title: 董事、总经理,
              role: director,
              quantity: 36万,
              idNumber: P0000001,
              securitiesAccount: "0100000001",
            }
          - {
              id: E2,
              name: 员工乙,
              title: 财务总监,
              role: officer,
              quantity: 28万,
              idNumber: P0000002,
              securitiesAccount: "0100000002",
            }
          - {
              id: E3,
              name: 员工丙,
              title: 研发总监,
              role: core,
              quantity: 25万,
              idNumber: P0000003,
              securitiesAccount: "0100000003",
            }
          - {
              id: E4,
              name: 员工丁,
              title: 销售经理,
              role: core,
              quantity: 18万,
              idNumber: P0000004,
              securitiesAccount: "0100000004",
            }
          - {
              id: E5,
              name: 员工戊,
              title: 工艺主管,
              role: core,
              quantity: 13万,
              idNumber: P0000005,
              securitiesAccount: "0100000005",
            }
        tranches: &tranches
          - { from: 12, to: 24, share: 50%, year: 2024 }
          - { from: 24, to: 36, share: 50%, year: 2025 }
        estimate: { date: 2024-05, spot: 16.50 }
        valuation: { spot: 16.90 }
      - id: reserve
        reserve: true
        quantity: 20万
        granted: 2024-09-12
        signBy: 2024-09-18
        payBy: 2024-09-20
        registered: 2024-09-27
        registrationClose: 13.20
        # The reserve's people are as on its grant date, after the bonus issue.
        allocation:
          - {
              id: E6,
              name: 员工己,
              title: 产品经理,
              role: core,
              quantity: 15万,
              idNumber: P0000006,
              securitiesAccount: "0100000006",
            }
          - {
              id: E7,
              name: 员工庚,
              title: 质量主管,
              role: core,
              quantity: 11万,
              idNumber: P0000007,
              securitiesAccount: "0100000007",
            }
        tranches: *tranches
        valuation: { spot: 12.80 }
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元, note: 经审计的合并报表营业收入 }
  targets:
    2024: { metric: revenue, growthOver: 2023, atLeast: 15% }
    2025: { metric: revenue, growthOver: 2023, atLeast: 30% }
  results:
    revenue: { 2023: 20亿, 2024: 23.6亿, 2025: 25.2亿 }
  ratings:
    - { grade: A, label: 优秀, payout: 100% }
    - { grade: B, label: 合格, payout: 80% }
    - { grade: C, label: 不合格, payout: 0% }
shortfall: { company: grant-plus-interest, individual: grant }
interest:
  rates: [{ fullYears: 0, rate: 1.50% }, { fullYears: 2, rate: 2.10% }, { fullYears: 3, rate: 2.75% }]
leavers:
  resignation: { unvested: forfeit, price: grant }
  dismissal: { unvested: forfeit, price: grant }
  misconduct: { unvested: forfeit, price: grant }
  disqualified: { unvested: forfeit, price: grant }
  layoff: { unvested: forfeit, price: grant-plus-interest }
  retirement: { unvested: forfeit, price: grant-plus-interest }
  work-injury: { unvested: continue-unrated }
  death-on-duty: { unvested: continue-unrated }
  other-death: { unvested: forfeit, price: grant-plus-interest }
dates:
  board: 2024-03-14
  publicity: { from: 2024-03-15, to: 2024-03-25 }
  listReview: 2024-04-03
  meetingNotice: 2024-03-15
  legalOpinion: 2024-03-15
  meeting: 2024-04-12
# An anchor (&board) names a block, and `*board` or `<<: *board` repeats it.
boardMeeting:
  <<: &board
    method: 现场
    chair: 董事长代表甲
    directors: 7
    related: 1
    present: 6
    votesFor: 6
    sameVotes: true
  session: 第四届董事会第六次会议
  notified: 2024-03-08
  motions: &calling
    meeting: { related: 0, present: 7, votesFor: 7 }
meeting: { kind: extraordinary, votesFor: 25880万, votesPresent: 26000万 }
disclosures:
  - { type: annual, date: 2024-04-26 }
  - { type: quarterly, date: 2024-04-26 }
  - { type: half-year, date: 2024-08-23 }
  - { type: quarterly, date: 2024-10-29 }
wording:
  lawFirm: 示例律师事务所
  targetRationale: 营业收入反映公司的经营规模和市场地位，目标参照近三年的增速和在手订单确定。
  paymentAccount: 示例精密制造股份有限公司，示例银行，0000 0000 0000 0000
events:
  - { date: 2024-06-20, type: distribution, cash: 0.28, bonus: 0.3 }
  - date: 2024-12-20
    type: amendment
    reason: 公司新建的生产线提前投产，董事会据此提高了2025年的经营目标。
    changes:
      performance.targets.2025: { metric: revenue, growthOver: 2023, atLeast: 35% }
  - { date: 2025-03-10, type: departure, holder: E5, reason: resignation }
  - { date: 2025-05-26, type: assessment, grant: first, year: 2024, ratings: { E1: A, E2: A, E3: B, E4: A } }
  - { date: 2025-05-26, type: repurchase, completed: 2025-08-08, account: "0899000000" }
  - { date: 2025-06-05, type: exercise, grant: first, close: 14.60, officerLocked: 208000 }
  - { date: 2025-09-29, type: assessment, grant: reserve, year: 2024, ratings: { E6: A, E7: A } }
  - { date: 2025-10-15, type: exercise, grant: reserve, close: 15.30 }
  - { date: 2026-04-24, type: assessment, year: 2025 }
  - { date: 2026-04-24, type: repurchase, completed: 2026-07-10, account: "0899000000" }
records:
  approval:
    counsel: { address: 示例市示例路2号, head: 律师甲, lawyers: [律师乙, 律师丙] }
    committee: { date: 2024-03-14, session: 第四届监事会第五次会议, agrees: true }
    shareholders:
      <<: &shareholders
        time: "14:30"
        place: 示例市示例路8号公司会议室
        registration: 会议召开前一个工作日的9:00至17:00，公司证券事务部
        votingCode: 369998
        votingName: 示例投票
        chair: 董事长代表甲
        onSite: { holders: 5, shares: 24000万 }
        online: { holders: 86, shares: 2000万 }
        minority: { holders: 86, shares: 2000万 }
        officers: 公司董事和高级管理人员出席或者列席了会议。
        witness:
          firm: 示例律师事务所
          lawyers: [律师乙, 律师丙]
          opinion: 会议的召集和召开程序、出席人和召集人的资格合法，表决结果有效。
      name: 2024年第一次临时股东大会
      recordDate: 2024-04-08
      votingShares: 4亿
      motions:
        plan:
          votesAgainst: 100万
          minority: &minority { votesPresent: 2000万, votesFor: 1880万, votesAgainst: 100万 }
        rules: &votes { votesPresent: 26000万, votesFor: 25880万, votesAgainst: 100万, minority: *minority }
        authority: *votes
    insiders: { from: 2023-09-14, to: 2024-03-14, traders: 0 }
    selfCheck: { 7: "no", 39: not-applicable, 41: "yes", 42: "no" }
    confirmed:
      <<: &confirmed
        lawfulMeetings: true
        companyEligible: true
        granteesEligible: true
        recused: true
        disclosed: true
        sourcesChecked: true
        noHarm: true
        controlUnchanged: true
      goodStanding: true
      contentsComplete: true
      targetsReasonable: true
      lawfulFunds: true
      committeeDrafted: true
      listChecked: true
      noObjections: true
      insidersRegistered: true
      noInsiderDealing: true
    statements:
      companyRegistration: 公司于2006年设立，2015年在深圳证券交易所上市，现持有示例市市场监督管理局核发的营业执照。
      publicityMethod: 在公司内部网站公示，员工可以书面或者电话提出意见。
    papers:
      board-resolution: { number: 2024-008, date: 2024-03-15 }
      self-check: { date: 2024-03-15 }
      legal-opinion: { number: 示例意字〔2024〕第1号, date: 2024-03-15 }
      shareholder-notice: { number: 2024-010 }
      publicity-report: { number: 2024-012 }
      shareholder-resolution: { number: 2024-014, date: 2024-04-12 }
      insider-report: { number: 2024-015, date: 2024-04-12 }
  # The first grant, and its registration.
  2024-05-08:
    board: { <<: *board, date: 2024-05-08, session: 第四届董事会第八次会议, notified: 2024-04-30 }
    committee: { date: 2024-05-08, agrees: true }
    confirmed: &authorised { <<: *confirmed, authorised: true, listChecked: true }
    statements:
      officerDealings: 经自查，参与本激励计划的董事和高级管理人员在授予日前6个月内没有买卖公司股票。
    papers:
      step-resolution: { number: 2024-024, date: 2024-05-09 }
      grant-announcement: { number: 2024-025, date: 2024-05-09 }
      legal-opinion: { number: 示例意字〔2024〕第2号, date: 2024-05-08 }
  2024-05-24:
    confirmed: { controlUnchanged: true }
    statements:
      capitalVerification: 示例会计师事务所出具了示例验字〔2024〕第1号验资报告，确认认购款已以货币缴足。
      registration: 本次授予的限制性股票的上市日为2024年5月28日。
      proceeds: &proceeds 本次募集的资金全部用于补充流动资金。
    papers:
      grant-result: { number: 2024-028, date: 2024-05-24 }
  # The dividend and bonus issue.
  2024-06-20:
    board: { <<: *board, date: 2024-06-20, session: 第四届董事会第九次会议, notified: 2024-06-14 }
    committee: { date: 2024-06-20, agrees: true }
    confirmed: *authorised
    statements:
      effect: &noEffect 本次事项对公司的财务状况和经营成果没有重大影响。
    papers:
      step-resolution: { number: 2024-033, date: 2024-06-21 }
      adjustment-announcement: { number: 2024-034, date: 2024-06-21 }
      legal-opinion: { number: 示例意字〔2024〕第3号, date: 2024-06-20 }
  # The reserve, and its registration.
  2024-09-12:
    board: { <<: *board, date: 2024-09-12, session: 第四届董事会第十一次会议, notified: 2024-09-06 }
    committee: { date: 2024-09-12, agrees: true }
    confirmed: *authorised
    papers:
      step-resolution: { number: 2024-045, date: 2024-09-13 }
      grant-announcement: { number: 2024-046, date: 2024-09-13 }
      legal-opinion: { number: 示例意字〔2024〕第4号, date: 2024-09-12 }
  2024-09-27:
    confirmed: { controlUnchanged: true }
    statements:
      capitalVerification: 示例会计师事务所出具了示例验字〔2024〕第2号验资报告，确认认购款已以货币缴足。
      registration: 本次授予的限制性股票的上市日为2024年10月8日。
      proceeds: *proceeds
    papers:
      grant-result: { number: 2024-049, date: 2024-09-27 }
  # The amendment takes effect when the shareholders pass it.
  2024-12-20:
    board: { <<: *board, date: 2024-12-03, session: 第四届董事会第十三次会议, notified: 2024-11-28, motions: *calling }
    committee: { date: 2024-12-03, agrees: true }
    shareholders:
      <<: *shareholders
      name: 2024年第二次临时股东大会
      date: 2024-12-20
      recordDate: 2024-12-16
      votingShares: 521820000
      motions: { amendment: *votes }
    confirmed: { <<: *confirmed, contentsComplete: true, targetsReasonable: true }
    statements: { effect: *noEffect }
    papers:
      step-resolution: { number: 2024-058, date: 2024-12-04 }
      amendment-announcement: { number: 2024-059, date: 2024-12-04 }
      legal-opinion: { number: 示例意字〔2024〕第5号, date: 2024-12-03 }
      shareholder-notice: { number: 2024-060, date: 2024-12-04 }
      shareholder-resolution: { number: 2024-063, date: 2024-12-20 }
  # 2024's target is met. The leaver's shares, and those lost to a rating, are bought back.
  2025-05-26:
    board: { <<: *board, date: 2025-05-26, session: 第四届董事会第十六次会议, notified: 2025-05-20, motions: *calling }
    committee: { date: 2025-05-26, agrees: true }
    shareholders:
      <<: *shareholders
      name: 2025年第一次临时股东会
      date: 2025-06-12
      recordDate: 2025-06-06
      votingShares: 521820000
      motions: { repurchase: *votes }
    confirmed: &repurchased { <<: *authorised, noCreditorClaims: true, repurchaseVerified: true }
    statements:
      <<: &repurchase
        effect: *noEffect
        repurchaseFunds: 公司自有资金
        creditorContact: 示例市示例路8号公司证券事务部，0755-00000000。
      capitalVerification: 示例会计师事务所出具了示例验字〔2025〕第1号验资报告，对本次减资作了审验。
    papers:
      step-resolution: { number: 2025-021, date: 2025-05-27 }
      conditions-announcement: { number: 2025-022, date: 2025-05-27 }
      repurchase-announcement: { number: 2025-023, date: 2025-05-27 }
      legal-opinion: { number: 示例意字〔2025〕第1号, date: 2025-05-26 }
      shareholder-notice: { number: 2025-024, date: 2025-05-27 }
      shareholder-resolution: { number: 2025-028, date: 2025-06-12 }
      creditor-notice: { number: 2025-029, date: 2025-06-13 }
      repurchase-completion: { number: 2025-036, date: 2025-08-11 }
  # The first grant's release.
  2025-06-05:
    papers:
      release-listing: { number: 2025-026, date: 2025-05-30 }
  # The reserve's first tranche, and its release.
  2025-09-29:
    board: { <<: *board, date: 2025-09-29, session: 第四届董事会第十八次会议, notified: 2025-09-23 }
    committee: { date: 2025-09-29, agrees: true }
    confirmed: *authorised
    papers:
      step-resolution: { number: 2025-043, date: 2025-09-30 }
      conditions-announcement: { number: 2025-044, date: 2025-09-30 }
      legal-opinion: { number: 示例意字〔2025〕第2号, date: 2025-09-29 }
  2025-10-15:
    papers:
      release-listing: { number: 2025-046, date: 2025-10-10 }
  # 2025's target is missed, and all that is left is bought back.
  2026-04-24:
    board:
      { <<: *board, date: 2026-04-24, session: 第四届董事会第二十一次会议, notified: 2026-04-14, motions: *calling }
    committee: { date: 2026-04-24, agrees: true }
    shareholders:
      <<: *shareholders
      name: 2025年年度股东会
      date: 2026-05-18
      recordDate: 2026-05-12
      votingShares: 521618500
      motions: { repurchase: *votes }
    confirmed: *repurchased
    statements:
      <<: *repurchase
      capitalVerification: 示例会计师事务所出具了示例验字〔2026〕第1号验资报告，对本次减资作了审验。
    papers:
      step-resolution: { number: 2026-011, date: 2026-04-25 }
      conditions-announcement: { number: 2026-015, date: 2026-04-25 }
      repurchase-announcement: { number: 2026-016, date: 2026-04-25 }
      legal-opinion: { number: 示例意字〔2026〕第1号, date: 2026-04-24 }
      shareholder-notice: { number: 2026-017, date: 2026-04-25 }
      shareholder-resolution: { number: 2026-022, date: 2026-05-18 }
      creditor-notice: { number: 2026-023, date: 2026-05-19 }
      repurchase-completion: { number: 2026-031, date: 2026-07-13 }
