# An invented ChiNext company whose records answer every paper of the approval, and of a later amendment.
format: 1
company:
  name: 示例智能股份有限公司
  shortName: 示例智能
  code: 309998
  board: chinext
  ownership: private
  shareCapital: 4亿
  parValue: 1.00
  address: 示例市示例路1号
  legalRepresentative: 代表甲
  contact: 证券事务部，010-00000000
plan:
  title: 2026年限制性股票激励计划
  announced: 2026-04-24
  termMonths: 48
  averages: { 1: 23.40, 20: 22.10 }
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
    sources: [issue]
    price: 11.70
    grants:
      - id: first
        quantity: 40万
        granted: 2026-05-20
        allocation:
          - { id: E1, name: 员工甲, title: 董事, role: director, quantity: 20万 }
          - { id: E2, name: 员工乙, title: 财务总监, role: officer, quantity: 12万 }
          - { id: E3, name: 员工丙, title: 工程师, role: core, quantity: 8万 }
        tranches:
          - { from: 12, to: 24, share: 50%, year: 2026 }
          - { from: 24, to: 36, share: 50%, year: 2027 }
        estimate: { date: 2026-05-20, spot: 23.50, unitValue: 12.00 }
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元 }
  targets:
    2026: { metric: revenue, atLeast: 20亿 }
    2027: { metric: revenue, atLeast: 25亿 }
  ratings:
    - { grade: A, payout: 100% }
    - { grade: B, payout: 0% }
dates:
  board: 2026-04-23
  publicity: { from: 2026-04-24, to: 2026-05-04 }
  listReview: 2026-05-06
  meetingNotice: 2026-04-24
  legalOpinion: 2026-04-24
  meeting: 2026-05-15
boardMeeting:
  session: 第四届董事会第四次会议
  notified: 2026-04-17
  method: 现场
  chair: 董事长代表甲
  directors: 7
  related: 1
  present: 6
  votesFor: 6
  sameVotes: true
  motions:
    authority: { related: 1, present: 6, votesFor: 5, votesAgainst: 0 }
    meeting: { related: 0, present: 7, votesFor: 7 }
meeting: { kind: extraordinary, votesFor: "345,435,658", votesPresent: "346,311,278" }
disclosures: []
wording:
  lawFirm: 示例律师事务所
  targetRationale: 营业收入反映公司的经营规模，目标参照近三年的增速确定。
events:
  - date: 2026-09-15
    type: amendment
    reason: 公司提高了2027年的经营目标。
    changes: { performance.targets.2027: { metric: revenue, atLeast: 26亿 } }
records:
  approval:
    committee: { date: 2026-04-22, session: 第四届董事会薪酬与考核委员会第二次会议, agrees: true }
    shareholders:
      name: 2026年第一次临时股东会
      time: "14:30"
      place: 示例市示例路1号公司会议室
      recordDate: 2026-05-11
      registration: 2026年5月13日9:00至17:00，公司证券事务部
      votingCode: 359998
      votingName: 示例投票
      chair: 董事长代表甲
      votingShares: 4亿
      onSite: { holders: 7, shares: "327,596,878" }
      online: { holders: 112, shares: "19,508,200" }
      minority: { holders: 113, shares: "19,930,078" }
      officers: 全体董事和高级管理人员列席了会议。
      witness:
        firm: 示例律师事务所
        lawyers: [律师甲, 律师乙]
        opinion: 会议的程序、出席人和召集人的资格合法，表决结果有效。
      motions:
        plan:
          votesAgainst: "863,720"
          recused: 员工甲、员工乙
          minority: { votesPresent: "19,930,078", votesFor: "19,054,458", votesAgainst: "863,720" }
        rules:
          votesPresent: "346,311,278"
          votesFor: "345,435,658"
          votesAgainst: "863,720"
          recused: 员工甲、员工乙
          minority: { votesPresent: "19,930,078", votesFor: "19,054,458", votesAgainst: "863,720" }
        authority:
          votesPresent: "346,311,278"
          votesFor: "345,311,278"
          votesAgainst: 100万
          recused: 员工甲、员工乙
          minority: { votesPresent: "19,930,078", votesFor: "18,930,078", votesAgainst: 100万 }
    insiders: { from: 2025-10-23, to: 2026-04-23, traders: 1 }
    selfCheck: { 7: 否, 39: 不适用, 41: 是, 42: 否 }
    confirmed:
      lawfulMeetings: true
      companyEligible: true
      granteesEligible: true
      goodStanding: true
      contentsComplete: true
      targetsReasonable: true
      recused: true
      disclosed: true
      lawfulFunds: true
      noHarm: true
      committeeDrafted: true
      listChecked: true
      noObjections: true
      insidersRegistered: true
      noInsiderDealing: true
    statements:
      publicityMethod: 在公司内部网站公示，员工可以书面或者电话向薪酬与考核委员会提出意见。
      insiderDealings: 员工丙于2025年11月买入1,000股，当时公司尚未筹划本激励计划。
    papers:
      board-resolution: { number: 2026-015 }
      self-check: { date: 2026-04-24 }
      shareholder-notice: { number: 2026-017 }
      publicity-report: { number: 2026-025 }
      shareholder-resolution: { number: 2026-026, date: 2026-05-15 }
      insider-report: { number: 2026-027, date: 2026-05-15 }
  2026-05-20:
    board:
      {
        date: 2026-05-20,
        session: 第四届董事会第五次会议,
        notified: 2026-05-15,
        method: 通讯,
        chair: 董事长代表甲,
        directors: 7,
        related: 1,
        present: 6,
        votesFor: 6,
      }
    committee: { date: 2026-05-20, agrees: true }
    confirmed:
      {
        lawfulMeetings: true,
        authorised: true,
        companyEligible: true,
        granteesEligible: true,
        sourcesChecked: true,
        noHarm: true,
      }
    papers:
      step-resolution: { number: 2026-028, date: 2026-05-20 }
  2026-09-15:
    board:
      date: 2026-08-27
      session: 第四届董事会第七次会议
      notified: 2026-08-17
      method: 现场
      chair: 董事长代表甲
      directors: 7
      related: 1
      present: 6
      votesFor: 6
      motions:
        meeting: { related: 0, present: 7, votesFor: 7 }
    committee: { date: 2026-08-26, agrees: true }
    shareholders:
      name: 2026年第二次临时股东会
      date: 2026-09-15
      time: "14:30"
      place: 示例市示例路1号公司会议室
      recordDate: 2026-09-09
      registration: 2026年9月11日9:00至17:00，公司证券事务部
      votingCode: 359998
      votingName: 示例投票
      chair: 董事长代表甲
      votingShares: 4亿
      onSite: { holders: 3, shares: 2.8亿 }
      online: { holders: 60, shares: 2000万 }
      minority: { holders: 60, shares: 2000万 }
      officers: 全体董事和高级管理人员列席了会议。
      witness:
        firm: 示例律师事务所
        lawyers: [律师甲, 律师乙]
        opinion: 会议的程序、出席人和召集人的资格合法，表决结果有效。
      motions:
        amendment:
          votesPresent: 3亿
          votesFor: 2.9亿
          votesAgainst: 900万
          minority: { votesPresent: 2000万, votesFor: 1000万, votesAgainst: 900万 }
    confirmed: { lawfulMeetings: true, contentsComplete: true, noHarm: true }
    papers:
      step-resolution: { number: 2026-040, date: 2026-08-28 }
      shareholder-notice: { number: 2026-042, date: 2026-08-28 }
      shareholder-resolution: { number: 2026-045, date: 2026-09-15 }
