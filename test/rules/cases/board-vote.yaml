base: { boardMeeting: { directors: 9, related: 1, present: 5, votesFor: 5 } }
pass:
  five of eight: {}
warn:
  two unrelated directors attend: { boardMeeting: { directors: 4, related: 1, present: 2, votesFor: 2 } }
fail:
  four of eight: { boardMeeting.votesFor: 4 }
  a director on the list votes: { boardMeeting.related: 0 }
  a director by title, with the role of officer: { first.allocation.1.title: 董事、财务总监 }
missing:
  no count of those present: { boardMeeting.present: null }
