import { TOTAL_CAP } from "../../law/boards.ts";
import type { Path } from "../../messages/problem.ts";
import { type Day, day } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import type { Analysis } from "../statements/analysis.ts";
import { capitalOf } from "../statements/capital.ts";
import { type Fields, isFields, Sourced, subtree, type Tree } from "./sourced.ts";

/** A printed figure stands for a range. `kindest` takes the end of it that is furthest from a breach. */
export type Rounding = "printed" | "kindest";

/** From the day when the Measures took effect. */
const ANY_DAY = { from: day("2016-08-13"), to: day("2099-12-31") };
const MEASURED_WINDOW = /^(?:1|20|60|120)\D/;

function typed(tree: Tree, spell: (leaf: Sourced, path: Path) => unknown, path: Path = []): unknown {
  if (Array.isArray(tree)) return tree.map((item, index) => typed(item, spell, [...path, index]));
  if (!isFields(tree)) return String(tree instanceof Sourced ? spell(tree, path) : tree);
  const stated = Object.entries(tree).filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated.map(([key, value]) => [key, typed(value, spell, [...path, key])]));
}

/** Less of the reserve and of each person's award, more of the first grant and of capital, and lower averages. */
function kinderEnd({ value, at }: Sourced, path: Path): unknown {
  const { low, high } = at as Partial<Figure>;
  if (!low || !high || low.lte(0) || typeof value === "boolean") return value;
  const field = path.join(".");
  if (field.includes("averages")) return low.toString();
  if (/shareCapital$|grants\.0\.quantity$/.test(field) && typeof value === "string") return high.floor();
  return /quantity$/.test(field) && typeof value === "string" ? low.round(0, "up").floor() : value;
}

/** The last and first days on which the draft may have been published. */
export function possibleDays({ identity: { dated, board } }: Analysis): [last: Day, first: Day] {
  const { from, to } = dated?.value ?? ANY_DAY;
  const opened = board && TOTAL_CAP[board.value].history[0].from;
  return [to, opened && from < opened && opened <= to ? opened : from];
}

/** An average that is printed only after its discount can be worked back, to within the rounding of a fen. */
function impliedAverages({ averages }: Analysis, rounding: Rounding): Fields {
  const implied = averages.flatMap(({ window, floor, discount }) => {
    if (!floor || !discount?.value.gt(0) || !MEASURED_WINDOW.test(window.printed)) return [];
    const value = floor.value.minus(rounding === "kindest" ? Exact.of("0.01") : 0).over(discount.value);
    return [[window.value.toString(), value.toFixed(4, "down")]];
  });
  return Object.fromEntries(implied);
}

/** A table or a schedule that was read only in part is not judged at all. */
function wholeParts({ allocation, tranches, lateTranches, ...grant }: Fields, isEsop: boolean): Fields {
  const isWholeRow = (row: Fields): boolean => Boolean(row.quantity && (row.name ?? (row.group && row.people)));
  const isWholeSchedule = (schedule: Tree): boolean =>
    Array.isArray(schedule) && schedule.every((tranche) => isEsop || subtree(tranche, ["to"]));
  const isLateWhole = !lateTranches || isWholeSchedule(subtree(lateTranches, ["tranches"]));
  return {
    ...grant,
    estimate: undefined,
    allocation: (allocation as Fields[] | undefined)?.every(isWholeRow) ? allocation : undefined,
    ...(isWholeSchedule(tranches) && isLateWhole ? { tranches, lateTranches } : {}),
  };
}

function judgedAward(award: Fields): Fields {
  const isEsop = (award.instrument as Sourced).value === "esop";
  const sources = (award.sources ?? []) as Sourced[];
  // An ESOP that keeps new shares open as one of several sources has not bound itself to their longer lock-up.
  const isChoice =
    isEsop && sources.length > 1 && sources.some(({ value }) => value === "issue" || value === "placement");
  const grants = (award.grants as Fields[]).map((grant) => wholeParts(grant, isEsop));
  const pricing = award.pricing as Fields | undefined;
  // A draft may give its reasons in words that were not recognised, so their absence is no finding.
  const selfSet = pricing?.selfSet && { reason: "见草案", ...(pricing.selfSet as Fields) };
  return {
    ...award,
    pricing: pricing && { ...pricing, selfSet },
    sources: isChoice ? undefined : award.sources,
    grants,
  };
}

/** The fields that rules may judge: what the draft prints, and what its printed figures bound. */
export function judgedFields(analysis: Analysis, plan: Fields, announced: Day, rounding: Rounding): unknown {
  const capital = capitalOf(analysis)?.[rounding === "kindest" ? "high" : "low"];
  const fields: Fields = {
    format: plan.format,
    // The notes say so where a draft is taken for a private company's because it never speaks of state control.
    company: { ownership: "private", shareCapital: capital?.floor(), ...(plan.company as Fields) },
    plan: {
      ...(plan.plan as Fields),
      announced,
      averages: { ...impliedAverages(analysis, rounding), ...(subtree(plan, ["plan", "averages"]) as Fields) },
    },
    declarations: plan.declarations,
    otherPlans: plan.otherPlans,
    awards: (plan.awards as Fields[]).map(judgedAward),
    esop: plan.esop,
  };
  return typed(fields, rounding === "kindest" ? kinderEnd : ({ value }) => value);
}
