import type { Matter } from "../../../ledger/matters.ts";
import { formatPath, type Path } from "../../../messages/problem.ts";
import { enteredAs } from "../../../plan/ex-dates.ts";
import { definition } from "../../../plan/schema.ts";
import { RULES } from "../../../rules/list.ts";
import type { Verdict } from "../../../rules/rule.ts";
import { chineseDate } from "../../../values/chinese.ts";
import type { Day } from "../../../values/day.ts";
import { groupBy } from "../../../values/group.ts";
import type { Check, Fact, Point, Subject } from "./point.ts";

const STATES = { pass: "met", pending: "ahead", missing: "gap", warn: "doubt", fail: "breach" } as const;

/** Where these rules give no verdict, it is for want of this field. */
const SILENT_WITHOUT: Record<string, string> = {
  "board-vote": "boardMeeting",
  "prompt-disclosure": "dates.board",
  "grant-conditions": "performance.results",
  "soe-governance": "declarations",
};

/** A grant is held against all that went before it, so these rules may point at an earlier row or event. */
const CUMULATIVE = ["individual-cap", "par-value"];

/** Everything that one point rests on. The verdicts are the rules' own, before any waiver. */
export function checksOf(subject: Subject, point: Point, verdictsOf: (rule: string) => Verdict[]): Check[] {
  const { rules = [], ifRaised = [], facts = [], checks = [], about } = point;
  const ofRule = (rule: string): Check[] => {
    const [verdicts, isRequired] = [verdictsOf(rule), rules.includes(rule)];
    const title = RULES.find(({ id }) => id === rule)?.title.zh ?? rule;
    if (verdicts.length === 0 && isRequired) {
      return [{ state: "gap", text: `核对“${title}”所需的资料`, field: SILENT_WITHOUT[rule] ?? "awards" }];
    }
    const takesAll = !about || (CUMULATIVE.includes(rule) && about.some(({ kind }) => kind === "grant"));
    return verdicts
      .filter(({ at }) => takesAll || isAbout(about, at))
      .map(({ status, message, at, citation }) => ({
        rule,
        citation,
        state: status === "pending" && isRequired ? "gap" : STATES[status],
        text: inPlainWords(message.zh.replace(/^未填写 \S+，/, `“${title}”的资料不足，`)),
        field: formatPath(at),
      }));
  };
  const all = [
    ...[...new Set([...rules, ...ifRaised])].flatMap(ofRule),
    ...checks,
    ...facts.map((fact) => checkOfFact(subject, fact)),
  ];
  return groupBy(all, ({ state, text }) => state + text).map(([first]) => first);
}

/** False of a verdict on another event, another award or another grant. */
function isAbout(matters: readonly Matter[], at: Path): boolean {
  const [list, index, part, grantIndex, field] = at;
  if (typeof index !== "number") return true;
  if (list === "events")
    return matters.some(({ event }) => event && enteredAs(event).some(({ path }) => path[1] === index));
  if (list !== "awards") return true;
  const isOfAct = field === "granted" || field === "registered";
  return matters.some(
    ({ award, grant }) =>
      award.path[1] === index && (part !== "grants" || (grant ? grant.path[3] === grantIndex : !isOfAct)),
  );
}

function checkOfFact({ record }: Subject, fact: Fact): Check {
  const statement = definition("StepRecord").properties?.confirmed?.properties?.[fact]?.description?.replace(/。$/, "");
  const [value, field] = [record.confirmed?.[fact], formatPath([...record.path, "confirmed", fact])];
  if (value === undefined) return { state: "gap", text: `请核实${statement}`, field };
  return value
    ? { state: "met", text: `已核实${statement}`, field }
    : { state: "breach", text: `经核实，“${statement}”一项不成立`, field };
}

/** A finding as a paper says it: without its advice on what to type, and with dates written out. */
function inPlainWords(message: string): string {
  const [first = "", ...rest] = message
    .replace(/（[a-z][\w.]+）/gi, "")
    .replace("所列披露事项", "定期报告等披露事项")
    .split("。")
    .filter(Boolean);
  return [first, ...rest.filter((sentence) => !/请|[a-z]{4}/.test(sentence))]
    .join("。")
    .replace(/\d{4}-\d\d-\d\d/g, (day) => chineseDate(day as Day))
    .replace(/ (?=\P{ASCII})|(?<=\P{ASCII}) /gu, "");
}
