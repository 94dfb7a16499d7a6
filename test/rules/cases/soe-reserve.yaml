base: { company.ownership: central-state }
pass:
  a newcomer: { reserve.allocation: [{ id: R1, name: 员工丁, quantity: 100 }] }
warn:
  someone from the first grant: { reserve.allocation: [{ id: E3, name: 员工丙, quantity: 100 }] }
  the same person under a like id: { reserve.allocation: [{ id: e03, name: 员工丙, quantity: 10万 }] }
