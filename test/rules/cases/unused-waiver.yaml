base: { waivers: [{ rule: reserve-cap, reason: 取整所致 }] }
none:
  it waives something: { reserve.quantity: 400001 }
  at the right place: { reserve.quantity: 400001, waivers.0.at: "awards[0].grants[1]" }
warn:
  nothing to waive: {}
  at another place: { reserve.quantity: 400001, waivers.0.at: awards.0.grants.0 }
