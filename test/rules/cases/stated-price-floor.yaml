plan: zhongman-esop
pass:
  at its own floor: {}
warn:
  5.952 rounded to the nearest fen:
    { plan.averages: { 1: 7.44, 20: 7.28 }, award.pricing: { window: 20, ratio: 80% }, award.price: 5.95 }
fail:
  5.956 cut short:
    { plan.averages: { 1: 7.445, 20: 7.28 }, award.pricing: { window: 20, ratio: 80% }, award.price: 5.95 }
  one fen under: { award.price: 7.58, $finding: { suggestion: "7.59" } }
