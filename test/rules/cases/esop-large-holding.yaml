plan: esop-life
base: { company.shareCapital: 1亿 }
warn:
  5% with another plan: { otherPlans: [{ title: 第一期, kind: esop, quantity: 440万 }] }
  one person at 1% on ChiNext: { company.board: chinext, first.allocation.0.priorShares: 70万 }
none:
  a share under 5%: { otherPlans: [{ title: 第一期, kind: esop, quantity: 4399999 }] }
  a share under 1%: { company.board: chinext, first.allocation.0.priorShares: 699999 }
  1% on a main board: { first.allocation.0.priorShares: 70万 }
