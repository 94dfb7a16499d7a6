// The levels at which a plan appraises: the company, a unit within it, and the person.

export type Level = "company" | "unit" | "individual";

export const UNIT_NAME = "(?:部门|单元|板块|事业部|条线|团队|子企业|(?:经营|所[属在]|业务|考核)单位|单位(?=层面|系数))";

const INDIVIDUAL = /个人|激励对象的?(?:绩效|考[核评]|层面)|持有人的?(?:绩效|考[核评])|总分/;
const UNIT = new RegExp(`${UNIT_NAME}|组织(?:层面|绩效)|子公司层面`);
const COMPANY = /公司(?:层面|业绩)/;

export function levelIn(words: string): Level | undefined {
  if (UNIT.test(words) && !/个人/.test(words)) return "unit";
  return INDIVIDUAL.test(words) ? "individual" : COMPANY.test(words) ? "company" : undefined;
}
