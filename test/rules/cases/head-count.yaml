warn:
  three grantees and two employees: { company.employees: 2, $finding: { actual: 3 } }
  a group larger than the staff:
    { company.employees: 49, first.allocation: [{ group: 骨干, people: 50, quantity: 160万 }] }
none:
  everyone takes part: { company.employees: 3 }
  a reserve for later hires: { company.employees: 3, reserve.allocation: [{ id: E4, name: 员工丁, quantity: 1万 }] }
