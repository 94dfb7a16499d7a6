base: { first.allocation.2.idNumber: 11010519491231002X }
warn:
  two ids: { reserve.allocation: [{ id: E03, name: 员工丙, quantity: 1万 }] }
  two names: { first.allocation.1.idNumber: 11010519491231002x }
  two ID numbers: { reserve.allocation: [{ id: E3, name: 员工丙, quantity: 1万, idNumber: "440524188001010014" }] }
none:
  the old form of one number:
    { reserve.allocation: [{ id: E3, name: 员工丙, quantity: 1万, idNumber: "110105491231002" }] }
  like ids and two names: { first.allocation.1.id: E03 }
  placeholders: { first.allocation.0.idNumber: 待补, first.allocation.1.idNumber: 待补 }
