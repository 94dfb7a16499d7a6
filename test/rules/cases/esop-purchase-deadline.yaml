plan: zhongman-esop
base: { award.sources: [market] }
pass:
  the last day: { first.registered: 2022-12-02 }
pending:
  still buying: { $asOf: 2022-12-02 }
fail:
  a day late: { first.registered: 2022-12-03 }
  never finished: { $asOf: 2022-12-03 }
none:
  bought-back shares: { award.sources: [buyback], first.registered: 2023-06-01 }
