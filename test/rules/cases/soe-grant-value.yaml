# 100万 and 40万 shares are worth 8.15 each: 815万 and 326万, which is 40% beside pay of 1,222.5万 and 489万.
base: { company.ownership: central-state, first.allocation.0.pay: 1222.5万, first.allocation.1.pay: 489万 }
pass:
  exactly 40%: {}
warn:
  one yuan less pay: { first.allocation.1.pay: 4889999, $finding: { suggestion: 399999 } }
missing:
  no pay: { first.allocation.1.pay: null }
  no estimate: { first.estimate: null }
