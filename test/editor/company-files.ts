import { readFileSync } from "node:fs";

const STOCK_LIFE = readFileSync("examples/stock-life.yaml", "utf8");

/** Approved and not yet granted. E3 and E4 are namesakes. */
export const APPROVED = STOCK_LIFE.replace(/^events:.*/ms, "")
  .replace(/^ +(?:granted|registered|registrationClose):.*\n/gm, "")
  .replace(/^ {2}results:\n.*\n/m, "")
  .replace("员工丙", "员工丁");

/** 员工甲 is in both plans. Everyone else in this one has 1,000 shares more than their number. */
function typeTwo(others: number) {
  const rows = Array.from(
    { length: others },
    (_, index) => `T${index + 2},员工${index + 2},工程师,core,${1002 + index}`,
  );
  const total = 20_000 + 1002 * others + (others * (others - 1)) / 2;
  return {
    "roster.csv": ["id,name,title,role,quantity", "E1,员工甲,董事,director,20000", ...rows].join("\n"),
    "type-two.yaml": `${APPROVED.slice(0, APPROVED.indexOf("\nplan:"))}
plan: { title: 2022 年第二类限制性股票激励计划, announced: 2022-03-01, termMonths: 48, averages: { 1: 12, 20: 12 } }
otherPlans: [{ file: stock.yaml }]
dates: { meeting: 2022-03-22 }
leavers: { resignation: { unvested: forfeit } }
awards:
  - id: main
    instrument: restricted-stock-2
    sources: [issue]
    price: 6
    grants:
      - id: first
        quantity: ${total}
        granted: 2022-03-28
        roster: roster.csv
        tranches: [{ from: 12, to: 24, share: 50% }, { from: 24, to: 36, share: 50% }]
events:
  - { date: 2023-05-08, type: exercise, holder: E1, close: 16 }
  - { date: 2023-06-01, type: departure, holder: E1, reason: resignation }
`,
  };
}

/** One company's folder: two plans, the second with so many people, and a file that cannot be read. */
export function companyFiles(people: number): Record<string, string> {
  return { "stock.yaml": APPROVED, ...typeTwo(people - 1), "broken.yaml": APPROVED.replace("4亿", "四亿多") };
}
