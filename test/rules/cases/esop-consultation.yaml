plan: esop-life
pass:
  before the meeting: {}
fail:
  after it: { dates.staffConsultation: 2023-05-27 }
