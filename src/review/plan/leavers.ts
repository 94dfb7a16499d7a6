import { text } from "../../messages/text.ts";
import type { LeaverReason } from "../../plan/generated/types.ts";
import { isPaidUp } from "../../plan/grants.ts";
import { theOnly } from "../../values/group.ts";
import { matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { findLeavers, type LeaverClause, priceRuleIn } from "../statements/leavers.ts";
import { type Doubt, type Fields, Sourced, spelling, type Tree } from "./sourced.ts";

const NOT_UNDERSTOOD = text("未能确定处理方式，未导入", "the terms were not understood, and were left out");
const MAY_BE_MORE = text(
  "只导入了能识别的异动原因，请对照草案补齐",
  "only the reasons that were recognised are imported; add any others that the draft names",
);
const SENTENCE_ON_BUYBACK = /[^。；]*(?:考核|业绩)[^。；]*回购[^。；]*/g;
const COMPANY_MISSES =
  /公司[^，]{0,12}(?:未满足|未达|未完成|不达标)[^，]{0,12}(?:业绩|考核|目标)|因公司层面[^，]{0,4}考核|公司[^，]{0,6}业绩[^，]{0,8}未达/;
const PERSON_MISSES = /个人[^，]{0,8}考核|考核当年不能/;

function ruleFor({ draft }: Analysis, cause: RegExp): Tree {
  const said = matchesIn(draft.body, SENTENCE_ON_BUYBACK)
    .filter((at) => cause.test(textOf(at)) && !/离职|身故|退休|丧失|职务/.test(textOf(at)))
    .flatMap((at) => {
      const rule = priceRuleIn(textOf(at));
      return rule ? [new Sourced(rule, at)] : [];
    });
  return theOnly(said, spelling);
}

export function shortfallOf(analysis: Analysis): Tree {
  if (!analysis.instruments.some(isPaidUp)) return undefined;
  return { company: ruleFor(analysis, COMPANY_MISSES), individual: ruleFor(analysis, PERSON_MISSES) };
}

/** A reason is imported only if every clause that names it is understood, and they agree. */
export function leaversOf({ draft, instruments }: Analysis): { leavers: Fields; doubts: Doubt[] } {
  const byReason = new Map<LeaverReason, LeaverClause[]>();
  for (const clause of findLeavers(draft))
    for (const reason of clause.reasons) byReason.set(reason, [...(byReason.get(reason) ?? []), clause]);
  const leavers: Fields = {};
  const doubts: Doubt[] = [];
  for (const [reason, clauses] of byReason) {
    const [{ terms, at }] = clauses as [LeaverClause];
    const differs = ({ terms: other }: LeaverClause): boolean =>
      other?.unvested !== terms?.unvested || other?.price !== terms?.price || other?.graceMonths !== terms?.graceMonths;
    if (!terms || clauses.some(differs)) {
      doubts.push({ path: ["leavers", reason], says: NOT_UNDERSTOOD, at: (clauses.find(differs) ?? { at }).at });
      continue;
    }
    const stated = Object.entries({ ...terms, price: instruments.some(isPaidUp) ? terms.price : undefined });
    leavers[reason] = Object.fromEntries(stated.map(([field, value]) => [field, value && new Sourced(value, at)]));
  }
  if (byReason.size > 0) doubts.push({ path: ["leavers"], says: MAY_BE_MORE });
  return { leavers, doubts };
}
