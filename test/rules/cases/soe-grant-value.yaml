# 100万 and 40万 shares are worth 8.15 each: 815万 and 326万, which is 40% beside pay of 1,222.5万 and 489万.
base: { company.ownership: central-state, first.allocation.0.pay: 1222.5万, first.allocation.1.pay: 489万 }
pass:
  exactly 40%: {}
warn:
  # 100万 × (16.10 − 8.05) is 805万, 57.3% of 1,405万. At the assumed 12.00 it would be 39.7%.
  a low assumed share price:
    { first.estimate.spot: 12, first.allocation.0.pay: 600万, $finding: { actual: "0.572954" } }
  over 30% in a local company:
    { company.ownership: local-state, $finding: { limit: "0.3", citation: { article: "16" } } }
  options valued far out of the money:
    {
      award.instrument: option,
      award.price: 16.10,
      first.estimate: { date: 2025-07-10, spot: 8, volatility: 20%, rate: 1.5% },
      first.allocation.0.pay: 100万,
    }
  one yuan less pay: { first.allocation.1.pay: 4889999, $finding: { suggestion: 399999 } }
missing:
  no pay: { first.allocation.1.pay: null }
  no estimate: { first.estimate: null }
