base: { dates.meetingNotice: 2025-06-11 }
pass:
  with the notice: { dates.legalOpinion: 2025-06-11 }
  the day before an ESOP's meeting: { $plan: esop-life, dates.legalOpinion: 2023-05-25 }
fail:
  a day after the notice: { dates.legalOpinion: 2025-06-12 }
