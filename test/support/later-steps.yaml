# Changes to examples/combined.yaml, by dotted path: two years of its life, with every record that the papers ask for.
company.restrictedShares: 4000万
performance.results: { revenue: { 2025: 10亿, 2026: 11.8亿 }, profit: { 2026: 1.9亿 } }
performance.ratings:
  - { grade: A, payout: 100% }
  - { grade: B, payout: 70% }
  - { grade: C, payout: 0% }
events:
  - { date: 2027-05-20, type: distribution, cash: 0.30, bonus: 0.2 }
  - { date: 2027-06-29, type: departure, holder: M4, reason: resignation }
  - { date: 2027-06-29, type: assessment, year: 2026, ratings: { M1: A, M2: B, M3: B }, exerciseMethod: batch }
  - { date: 2027-06-29, type: repurchase, completed: 2027-09-10, account: B880000000 }
  - { date: 2027-07-08, type: exercise, award: stock, close: 26.00, officerLocked: 100000 }
  - { date: 2027-07-20, type: exercise, award: options, close: 27.00, registered: 2027-07-27, listed: 2027-07-30 }
  - { date: 2027-11-15, type: termination, price: grant, reason: 市场环境变化较大，原定的考核目标已难以起到激励作用。 }
  - { date: 2027-11-15, type: repurchase, completed: 2028-01-21, account: B880000000 }
records:
  approval: { shareholders: { name: 2026年第一次临时股东会 } }
  2026-06-05:
    board: { date: 2026-06-05, session: 第四届董事会第七次会议, directors: 7, related: 1, present: 6, votesFor: 6 }
  2027-05-20:
    board: { date: 2027-05-21, session: 第四届董事会第十次会议, directors: 7, related: 1, present: 6, votesFor: 6 }
  2027-06-29:
    board: { date: 2027-06-29, session: 第四届董事会第十一次会议, directors: 7, related: 1, present: 6, votesFor: 6 }
    committee: { date: 2027-06-28, agrees: true }
    shareholders: { name: 2027年第一次临时股东会, date: 2027-07-16 }
    papers:
      conditions-announcement: { number: 2027-031, date: 2027-06-30 }
      cancellation-announcement: { number: 2027-032, date: 2027-06-30 }
      repurchase-announcement: { number: 2027-033, date: 2027-06-30 }
      creditor-notice: { number: 2027-037, date: 2027-07-17 }
      repurchase-completion: { number: 2027-046, date: 2027-09-13 }
    confirmed: &confirmed
      lawfulMeetings: true
      companyEligible: true
      granteesEligible: true
      recused: true
      authorised: true
      disclosed: true
      sourcesChecked: true
      noHarm: true
      controlUnchanged: true
      noCreditorClaims: true
      repurchaseVerified: true
    statements: &statements
      repurchaseFunds: 公司自有资金
      effect: 本次事项对公司的财务状况和经营成果没有重大影响。
      officerDealings: 经自查，均未买卖公司股票。
      largeHolders: 持股5%以上股东的持股比例未触及须披露的刻度。
      capitalVerification: 示例会计师事务所已就本次股本变动出具验资报告。
  2027-07-08:
    papers: { release-listing: { number: 2027-035, date: 2027-07-05 } }
  2027-07-20:
    papers: { exercise-listing: { number: 2027-039, date: 2027-07-28 } }
    confirmed: { controlUnchanged: true }
    statements:
      largeHolders: 持股5%以上股东的持股比例未触及须披露的刻度。
      capitalVerification: 示例会计师事务所已出具验资报告，确认款项足额到账。
      proceeds: 全部用于补充流动资金。
      effect: 新增股份对最近一期的每股收益没有重大影响。
  2027-11-15:
    board: { date: 2027-11-15, session: 第四届董事会第十四次会议, directors: 7, related: 1, present: 6, votesFor: 6 }
    committee: { date: 2027-11-12, agrees: true }
    shareholders: { name: 2027年第二次临时股东会, date: 2027-12-01 }
    papers:
      cancellation-announcement: { number: 2027-058, date: 2027-11-16 }
      repurchase-announcement: { number: 2027-059, date: 2027-11-16 }
      creditor-notice: { number: 2027-063, date: 2027-12-02 }
      repurchase-completion: { number: 2028-004, date: 2028-01-24 }
    confirmed: *confirmed
    statements: *statements
