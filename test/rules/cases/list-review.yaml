pass:
  five days before: { dates.listReview: 2025-06-25 }
warn:
  four: { dates.listReview: 2025-06-26 }
  three: { dates.listReview: 2025-06-27 }
fail:
  two: { dates.listReview: 2025-06-28 }
