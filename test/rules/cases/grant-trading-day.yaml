pass:
  a Thursday: {}
fail:
  a Saturday: { first.granted: 2025-07-12, $finding: { suggestion: "2025-07-14" } }
  a Sunday that is worked: { reserve.granted: 2025-09-28 }
  a holiday: { reserve.granted: 2025-10-08 }
missing:
  a year whose closures are unknown: { reserve.granted: 2027-03-01 }
warn:
  a public holiday of 2027: { reserve.granted: 2027-02-08, $finding: { suggestion: "2027-02-15" } }
