plan: zhongman-esop
pass:
  at its own floor: {}
fail:
  one fen under: { award.price: 7.58, $finding: { suggestion: "7.59" } }
