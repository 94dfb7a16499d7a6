import type { Path, Problem } from "../../messages/problem.ts";
import { grantsOf, isEsop, schedulesOf } from "../grants.ts";
import type { Grant, Holder, Plan } from "../model.ts";
import { at, lacks, unknownName } from "../problems.ts";
import { adjustmentProblems } from "./adjustment.ts";
import { capitalProblems } from "./capital.ts";
import { leaverProblems } from "./leavers.ts";
import { performanceProblems } from "./performance.ts";
import { recordProblems } from "./records.ts";
import { reserveProblems } from "./reserves.ts";
import { valuationProblems } from "./valuation.ts";

/** What the schema cannot say: fields that contradict each other, and names that point at nothing. */
export function consistencyProblems(plan: Plan): Problem[] {
  return [
    ...(/^\d{6}$/.test(plan.company.code)
      ? []
      : [
          at(
            ["company", "code"],
            `证券代码“${plan.company.code}”应为六位数字。`,
            `The stock code "${plan.company.code}" should be six digits.`,
          ),
        ]),
    ...(isEsop(plan) && plan.awards.length > 1
      ? [
          at(
            ["awards"],
            "员工持股计划不能与其他激励工具写在同一份计划中。请分成两个文件。",
            "An ESOP cannot share a plan with another award. Use two files.",
          ),
        ]
      : []),
    ...repeatedIds(plan.awards),
    ...plan.awards.flatMap((award) => repeatedIds(award.grants)),
    ...plan.awards
      .filter((award) => award.grants.every((grant) => grant.reserve))
      .map((award) =>
        at(
          [...award.path, "grants"],
          "只有预留，没有首次授予。请补上首次授予。",
          "There is a reserve but no first grant. Add one.",
        ),
      ),
    ...reserveProblems(plan),
    ...grantsOf(plan).flatMap(grantProblems),
    ...grantsOf(plan).flatMap(valuationProblems),
    ...adjustmentProblems(plan),
    ...twoNamesForOneId(grantsOf(plan).flatMap((grant) => grant.holders)),
    ...capitalProblems(plan),
    ...otherPlanProblems(plan),
    ...disclosureProblems(plan),
    ...recordProblems(plan),
    ...eventScopeProblems(plan),
    ...performanceProblems(plan),
    ...interestProblems(plan),
    ...leaverProblems(plan),
  ];
}

function otherPlanProblems({ otherPlans = [] }: Plan): Problem[] {
  const needed = [
    ["title", "计划名称"],
    ["kind", "类别"],
    ["quantity", "涉及股数"],
  ] as const;
  return otherPlans.flatMap((other, index) =>
    needed
      .filter(([field]) => other.file === undefined && other[field] === undefined)
      .map(([field, title]) => lacks(["otherPlans", index], field, title)),
  );
}

function repeatedIds(items: readonly { id: string; path: Path }[]): Problem[] {
  const seen = new Set<string>();
  return items
    .filter(({ id }) => seen.size === seen.add(id).size)
    .map(({ id, path }) =>
      at(
        [...path, "id"],
        `编号 ${id} 重复出现。每个编号只能用一次。`,
        `The id ${id} appears twice. Each may be used once.`,
      ),
    );
}

function grantProblems(grant: Grant): Problem[] {
  const problems = repeatedIds(grant.holders);
  if (grant.roster) problems.push(...repeatedIds(grant.allocation.filter((row) => "id" in row)));
  if (grant.lapsed && grant.granted)
    problems.push(
      at(
        [...grant.path, "lapsed"],
        "已授予的预留不会失效。未授予的部分请另列一项。",
        "A reserve that was granted cannot lapse. List the part that was not granted separately.",
      ),
    );
  if (grant.registered && !grant.granted && grant.award.instrument !== "esop")
    problems.push(lacks(grant.path, "granted", "授予日"));
  for (const schedule of schedulesOf(grant)) {
    for (const [index, { from, to, path }] of schedule.entries()) {
      if (to === undefined && grant.award.instrument !== "esop") problems.push(lacks(path, "to", "截止月数"));
      if (to !== undefined && to <= from)
        problems.push(
          at(
            [...path, "to"],
            `截止月数 ${to} 须大于起始月数 ${from}。`,
            `"to" (${to}) must be after "from" (${from}).`,
          ),
        );
      if (from < (schedule[index - 1]?.from ?? 0))
        problems.push(
          at([...path, "from"], "各期须按起始月数从早到晚排列。", "List the tranches from the earliest to the latest."),
        );
    }
  }
  return problems;
}

function twoNamesForOneId(holders: readonly Holder[]): Problem[] {
  const names = new Map<string, string>();
  return holders.flatMap(({ id, name, path }) => {
    const first = names.get(id) ?? name;
    names.set(id, first);
    return first === name
      ? []
      : [
          at(
            [...path, "name"],
            `工号 ${id} 既是${first}又是${name}。同一工号须是同一人。`,
            `The id ${id} is both ${first} and ${name}. One id is one person.`,
          ),
        ];
  });
}

function disclosureProblems(plan: Plan): Problem[] {
  return (plan.disclosures ?? []).flatMap(({ type, from, date }, index) => {
    const path = ["disclosures", index];
    if (type !== "material-event")
      return from
        ? [
            at(
              [...path, "from"],
              "from 仅用于重大事件。推迟的报告请用 booked 填原预约日。",
              '"from" is for a material event. For a postponed report, give "booked".',
            ),
          ]
        : [];
    if (!from) return [lacks(path, "from", "发生日")];
    return from > date
      ? [
          at(
            [...path, "from"],
            `发生日 ${from} 晚于披露日 ${date}。`,
            `The event starts on ${from}, after its disclosure on ${date}.`,
          ),
        ]
      : [];
  });
}

function eventScopeProblems(plan: Plan): Problem[] {
  return plan.events.flatMap(({ award, grant, path }) => {
    const awards = plan.awards.filter(({ id }) => award === undefined || id === award);
    if (award !== undefined && awards.length === 0)
      return unknownName(
        [...path, "award"],
        award,
        plan.awards.map(({ id }) => id),
      );
    return grant === undefined
      ? []
      : unknownName(
          [...path, "grant"],
          grant,
          awards.flatMap(({ grants }) => grants.map(({ id }) => id)),
        );
  });
}

function interestProblems({ interest }: Plan): Problem[] {
  const years = interest?.rates?.map((rate) => rate.fullYears) ?? [0];
  const ascending = years.every((year, index) => (index === 0 ? year === 0 : year > (years[index - 1] ?? 0)));
  return ascending
    ? []
    : [
        at(
          ["interest", "rates"],
          "利率须从 fullYears: 0 起，按年数从少到多排列。",
          "List the rates from fullYears: 0 upward.",
        ),
      ];
}
