base: { company.ownership: local-state }
pass:
  exactly 0.1%: { company.shareCapital: 20亿 }
warn:
  just under: { company.shareCapital: 2000000001, $finding: { limit: 2000001 } }
