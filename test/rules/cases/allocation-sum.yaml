pass:
  rows add up: {}
  a roster that matches its groups: { $plan: yueyang-restricted }
  a reserve may be left partly unused: { reserve.allocation: [{ id: R1, name: 员工丁, quantity: 1 }] }
fail:
  one share short: { first.allocation.2.quantity: 199999 }
  more than the reserve: { reserve.allocation: [{ id: R1, name: 员工丁, quantity: 400001 }] }
  a head count that the roster does not have: { $plan: yueyang-restricted, first.allocation.5.people: 47 }
  a named row that the roster contradicts:
    { $plan: yueyang-restricted, first.allocation.0.quantity: 24万, first.allocation.1.quantity: 29万 }
missing:
  nobody is listed: { first.allocation: null }
