plan: esop-life
pass:
  three days: {}
fail:
  two: { events.0.noticeDate: 2023-06-26 }
  three where the plan says five: { esop.noticeDays: 5 }
missing:
  held with no notice on record: { events.0.noticeDate: null }
none:
  an urgent meeting: { events.0.urgent: true, events.0.noticeDate: 2023-06-28 }
