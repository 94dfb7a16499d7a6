import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { makeFolder } from "../../src/disk/folders.ts";
import { packagePath } from "../../src/disk/package.ts";

const SURNAMES = "赵钱孙李周吴郑王冯陈褚卫蒋沈韩杨朱秦尤许何吕施张孔曹严华金魏陶姜";
const GIVEN = "甲乙丙丁戊己庚辛壬癸子丑寅卯辰巳午未申酉戌亥";
const GRADES = ["A", "A", "A", "B", "B", "A", "A", "C"];

const idOf = (index: number): string => `P${String(index).padStart(6, "0")}`;
const nameOf = (index: number): string =>
  `${SURNAMES[index % SURNAMES.length]}${GIVEN[index % GIVEN.length]}${GIVEN[(index >> 3) % GIVEN.length]}`;
/** Nearly every holder's is different, so that no table can be reused. */
const quantityOf = (index: number): number => 1000 + ((index * 7919) % 90_000);

function csv(folder: string, name: string, header: string, holders: number, row: (index: number) => string): string {
  writeFileSync(
    join(folder, name),
    `${header}\n${Array.from({ length: holders }, (_, index) => `${row(index)}\n`).join("")}`,
  );
  return name;
}

/** The sample plan, granted to this many people. */
function planFor(folder: string, holders: number) {
  makeFolder(folder);
  const plan = parse(readFileSync(packagePath("examples", "sample.yaml"), "utf8"), { schema: "failsafe" });
  const [award] = plan.awards;
  const { allocation: _, ...first } = award.grants[0];
  first.roster = csv(
    folder,
    "roster.csv",
    "工号,姓名,职务,身份,获授数量",
    holders,
    (index) => `${idOf(index)},${nameOf(index)},工程师,核心员工,${quantityOf(index)}`,
  );
  first.quantity = Array.from({ length: holders }, (_, index) => quantityOf(index)).reduce((sum, each) => sum + each);
  award.grants = [first];
  Object.assign(plan.company, { shareCapital: "1000亿", address: "示例市示例路1号", legalRepresentative: "代表甲" });
  return plan;
}

function save(folder: string, plan: object): string {
  writeFileSync(join(folder, "plan.json"), JSON.stringify(plan));
  return join(folder, "plan.json");
}

export function grantedPlan(folder: string, holders: number): string {
  return save(folder, planFor(folder, holders));
}

/**
 * Eight tranches over ten years. Each year has a dividend, and each tranche an assessment from a ratings file, a release
 * for everyone and a repurchase. There are three bonus issues, and one holder in twenty leaves.
 */
export function tenYearPlan(folder: string, holders: number): string {
  const plan = planFor(folder, holders);
  const years = Array.from({ length: 8 }, (_, index) => 2025 + index);
  const [first] = plan.awards[0].grants;
  first.tranches = years.map((year, index) => ({ from: 12 * (index + 1), to: 12 * (index + 2), share: "12.5%", year }));
  first.registrationClose = "16.00";
  plan.plan.termMonths = 120;
  plan.performance.targets = Object.fromEntries(
    years.map((year) => [year, { metric: "revenue", trigger: "8亿", target: "10亿" }]),
  );
  plan.performance.results = {
    revenue: Object.fromEntries(years.map((year) => [year, year % 3 === 0 ? "9亿" : "11亿"])),
  };
  plan.events = [
    ...[...years, 2033, 2034].map((year) => ({
      date: `${year + 1}-06-10`,
      type: "distribution",
      cash: "0.05",
      bonus: year % 3 === 0 ? "0.2" : undefined,
    })),
    ...years.flatMap((year) => [
      {
        date: `${year + 1}-04-25`,
        type: "assessment",
        year,
        ratings: csv(
          folder,
          `${year}.csv`,
          "工号,考核结果",
          holders,
          (index) => `${idOf(index)},${GRADES[(index + year) % GRADES.length]}`,
        ),
      },
      { date: `${year + 1}-08-03`, type: "exercise", close: "20.00" },
      { date: `${year + 1}-09-15`, type: "repurchase" },
    ]),
    ...Array.from({ length: holders / 20 }, (_, index) => ({
      date: `${2026 + (index % 8)}-03-02`,
      type: "departure",
      holder: idOf(index * 20),
      reason: "resignation",
    })),
  ];
  return save(folder, plan);
}
