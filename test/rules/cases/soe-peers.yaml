plan: cosco-options
pass:
  listed and explained: { wording.peerRationale: 选取主营油品运输的上市公司。 }
missing:
  not explained: {}
  not listed: { wording.peerRationale: 选取主营油品运输的上市公司。, performance.peers: null }
