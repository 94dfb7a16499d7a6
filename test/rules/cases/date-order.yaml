pass:
  granted on the day of the meeting: { first.granted: 2025-06-30 }
  terminated after registration: { events: [{ date: 2025-07-28, type: termination, price: grant }] }
fail:
  granted before it: { first.granted: 2025-06-27 }
  registered before the grant: { first.registered: 2025-07-09 }
  publicity that runs past the meeting: { dates.publicity.to: 2025-07-01 }
  a reserve before the first grant: { reserve.granted: 2025-07-09 }
  granted after a termination: { events: [{ date: 2025-07-09, type: termination, price: grant }] }
  a supplementary notice before the board: { dates.supplementaryNotice: 2025-06-09 }
