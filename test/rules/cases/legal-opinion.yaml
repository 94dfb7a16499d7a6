base: { dates.meetingNotice: 2025-06-11 }
pass:
  two trading days before a ChiNext ESOP's meeting:
    { $plan: esop-life, company.board: chinext, dates.meeting: 2026-06-30, dates.legalOpinion: 2026-06-26 }
  with the notice: { dates.legalOpinion: 2025-06-11 }
  the day before an ESOP's meeting: { $plan: esop-life, dates.legalOpinion: 2023-05-25 }
  with the supplementary notice: { dates.supplementaryNotice: 2025-06-18, dates.legalOpinion: 2025-06-18 }
fail:
  one trading day before it:
    {
      $plan: esop-life,
      company.board: chinext,
      dates.meeting: 2026-06-30,
      dates.legalOpinion: 2026-06-29,
      $finding: { citation: { article: 7.7.8 } },
    }
  a day after the notice: { dates.legalOpinion: 2025-06-12 }
  a day after the supplementary notice: { dates.supplementaryNotice: 2025-06-18, dates.legalOpinion: 2025-06-19 }
missing:
  a meeting called before the plan: { dates.meetingNotice: 2025-06-01, dates.legalOpinion: 2025-06-11 }
warn:
  late only by an expected closure:
    { $plan: esop-life, company.board: chinext, dates.meeting: 2027-06-11, dates.legalOpinion: 2027-06-09 }
