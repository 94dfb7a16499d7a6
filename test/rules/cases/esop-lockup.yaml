plan: zhongman-esop
pass:
  twelve months: {}
  36 after a placement: { award.sources: [placement], first.tranches: [{ from: 36, share: 100% }] }
warn:
  counted from the grant: { award.countFrom: grant }
fail:
  eleven months: { first.tranches.0.from: 11 }
  35 after a placement: { award.sources: [placement], first.tranches: [{ from: 35, share: 100% }] }
