pass:
  exactly two thirds: {}
  an ESOP with one vote over half: { $plan: esop-life, meeting: { votesFor: 51, votesPresent: 100 } }
fail:
  one vote short: { meeting.votesFor: 39999999, $finding: { limit: 40000000 } }
  an ESOP with exactly half: { $plan: esop-life, meeting: { votesFor: 50, votesPresent: 100 } }
  more votes than voters: { meeting.votesFor: 60000001 }
missing:
  a meeting with no count: { meeting: null }
