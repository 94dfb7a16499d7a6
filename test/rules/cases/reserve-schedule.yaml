pass:
  after the report:
    {
      reserve.granted: 2025-10-28,
      reserve.lateTranches:
        &late { after: { report: q3, year: 2025 }, tranches: [{ from: 12, to: 24, share: 100%, year: 2026 }] },
    }
  before the quarter is over, with no date:
    { reserve.granted: 2025-09-30, reserve.lateTranches: *late, disclosures: [] }
missing:
  after the quarter, with no date: { reserve.granted: 2025-10-09, reserve.lateTranches: *late, disclosures: [] }
none:
  not yet granted: { reserve.lateTranches: *late }
