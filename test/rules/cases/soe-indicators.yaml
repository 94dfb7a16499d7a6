plan: yueyang-restricted
pass:
  all three classes: {}
warn:
  none of quality: { performance.metrics.coreShare.class: growth }
missing:
  a metric with no class: { performance.metrics.coreShare.class: null }
