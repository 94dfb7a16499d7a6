plan: cosco-options
pass:
  the 75th, and the 50th for the grant: {}
warn:
  the 74th: { performance.targets.2024.all.2.all.0.peerPercentile: 74 }
  the 49th for the grant: { performance.grantTarget.all.1.peerPercentile: 49 }
  no benchmark: { performance.targets.2024.all.2: null }
