pass:
  ratings that bind: {}
warn:
  ratings that all pay in full: { performance.ratings: [{ grade: A, payout: 100% }] }
missing:
  no ratings: { performance.ratings: null }
