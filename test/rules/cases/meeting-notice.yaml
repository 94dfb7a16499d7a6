pass:
  fifteen days: { dates.meetingNotice: 2025-06-15, meeting.kind: extraordinary }
  twenty days for either kind: { dates.meetingNotice: 2025-06-10 }
  added ten days before: { dates.meetingNotice: 2025-06-01, dates.supplementaryNotice: 2025-06-20 }
warn:
  the draft itself is fourteen days before: { plan.announced: 2025-06-16 }
  a supplementary notice eight days before: { dates.meetingNotice: 2025-06-01, dates.supplementaryNotice: 2025-06-22 }
fail:
  fourteen days: { dates.meetingNotice: 2025-06-16 }
  nineteen for an annual meeting: { dates.meetingNotice: 2025-06-11, meeting.kind: annual }
  a supplementary notice seven days before: { dates.meetingNotice: 2025-06-01, dates.supplementaryNotice: 2025-06-23 }
missing:
  nineteen for a meeting of unknown kind: { dates.meetingNotice: 2025-06-11 }
  called before the board adopted the plan: { dates.meetingNotice: 2025-06-01 }
  only the supplementary notice: { dates.supplementaryNotice: 2025-06-20 }
