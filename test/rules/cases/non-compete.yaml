pass:
  two years: { plan.nonCompeteMonths: 24 }
warn:
  a month more: { plan.nonCompeteMonths: 25, $finding: { suggestion: 24 } }
none:
  no such term: {}
