pass:
  exactly 20%: {}
  several instruments count together: { $plan: combined, awards.1.grants.1.quantity: 35万 }
fail:
  one share over: { reserve.quantity: 400001, $finding: { suggestion: 400000 } }
  中远海能 as published: { $plan: cosco-options, $finding: { suggestion: 5616375, citation: { article: "15" } } }
none:
  no reserve: { reserve: null }
