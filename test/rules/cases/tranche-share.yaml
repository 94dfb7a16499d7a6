pass:
  half and half: {}
fail:
  two halves that open together: { reserve.tranches.1.from: 12 }
  just over half: { reserve.tranches.0.share: 50.01%, reserve.tranches.1.share: 49.99% }
none:
  an ESOP: { $plan: esop-life }
