pass:
  fifteen days: { dates.meetingNotice: 2025-06-15, meeting.kind: extraordinary }
  twenty days for either kind: { dates.meetingNotice: 2025-06-10 }
warn:
  the draft itself is fourteen days before: { plan.announced: 2025-06-16 }
fail:
  fourteen days: { dates.meetingNotice: 2025-06-16 }
  nineteen for an annual meeting: { dates.meetingNotice: 2025-06-11, meeting.kind: annual }
missing:
  nineteen for a meeting of unknown kind: { dates.meetingNotice: 2025-06-11 }
