plan: cosco-options
pass:
  three: { performance.peers: [甲, 乙, 丙] }
fail:
  two: { performance.peers: [甲, 乙] }
  three with one repeated: { performance.peers: [甲, 乙, 乙] }
missing:
  a percentile of nobody: { performance.peers: null }
warn:
  figures for two of them:
    events: [{ date: 2020-04-28, type: assessment, year: 2019, benchmarks: { eoe: { peers: [10%, 12%] } } }]
