import { TOTAL_CAP } from "../../law/boards.ts";
import type { Path } from "../../messages/problem.ts";
import { type Day, day } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import type { Analysis } from "../statements/analysis.ts";
import { capitalOf } from "../statements/capital.ts";
import { type Fields, isFields, Sourced, subtree, type Tree } from "./sourced.ts";

/**
 * A plan file needs some facts that a draft may not print. `worst` and `best` fill them with opposite extremes, so
 * that a verdict which they share cannot rest on them. `rounded` is `best` with each printed figure at its kinder end.
 */
export type Reading = "worst" | "best" | "rounded";

const EARLIEST = day("2016-08-13");
const LATEST = day("2099-12-31");
const LAWFUL_TRANCHES = [
  { from: 36, to: 48, share: "50%" },
  { from: 48, to: 60, share: "50%" },
];
const UNLAWFUL_TRANCHES = [
  { from: 1, to: 3, share: "90%" },
  { from: 2, to: 600, share: "90%" },
];

function plain(tree: Tree, spell: (leaf: Sourced, path: Path) => unknown, path: Path = []): unknown {
  if (tree instanceof Sourced) return spell(tree, path);
  if (Array.isArray(tree)) return tree.map((item, index) => plain(item, spell, [...path, index]));
  if (!isFields(tree)) return tree;
  return Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, plain(value, spell, [...path, key])]));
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

function dateFor({ identity: { dated, board } }: Analysis, reading: Reading): Day {
  const { from, to } = dated?.value ?? { from: EARLIEST, to: LATEST };
  const opened = TOTAL_CAP[board?.value ?? "sse-main"].history[0].from;
  if (reading !== "worst") return to;
  return from < opened && opened <= to ? opened : from;
}

/** An average that is printed only after its discount can be worked back, to within the rounding of a fen. */
function impliedAverages({ averages }: Analysis, reading: Reading): Fields {
  const implied = averages.flatMap(({ window, floor, discount }) => {
    if (!floor || !discount?.value.gt(0) || !/^(?:1|20|60|120)\D/.test(window.printed)) return [];
    const value = floor.value.minus(reading === "rounded" ? Exact.of("0.01") : 0).over(discount.value);
    return [[window.value.toString(), value.toFixed(4, "down")]];
  });
  return Object.fromEntries(implied);
}

function completedAward(award: Fields, pick: <T extends Tree>(worst: T, best: T) => T): Fields {
  const isEsop = (award.instrument as Sourced).value === "esop";
  const grants = (award.grants as Fields[]).map(({ allocation, ...grant }): Fields => {
    const rows = ((allocation ?? []) as Fields[]).filter((row) => row.name ?? (row.group && row.people));
    const isWhole = rows.length === (allocation as Tree[] | undefined)?.length && rows.every((row) => row.quantity);
    const tranches = grant.tranches as Fields[] | undefined;
    const isUsable = tranches?.every(({ to }) => to ?? isEsop);
    return {
      quantity: pick(1e12, 1),
      ...grant,
      estimate: undefined,
      lateTranches: undefined,
      allocation: isWhole ? rows : undefined,
      tranches: isUsable ? tranches : pick(UNLAWFUL_TRANCHES, LAWFUL_TRANCHES),
    };
  });
  // An ESOP that keeps new shares open as one of several sources has not bound itself to their longer lock-up.
  const sources = (award.sources ?? []) as Sourced[];
  const isChoice =
    isEsop && sources.length > 1 && sources.some(({ value }) => value === "issue" || value === "placement");
  const isKnown = sources.length > 0 && !isChoice;
  return {
    price: pick("0.01", "99999"),
    ...award,
    sources: isKnown ? sources : pick(["placement"], ["buyback"]),
    grants,
  };
}

export function completed(analysis: Analysis, plan: Fields, reading: Reading): unknown {
  const pick = <T extends Tree>(worst: T, best: T): T => (reading === "worst" ? worst : best);
  const capital = capitalOf(analysis);
  const bounded = capital && Exact.max(capital[reading === "rounded" ? "high" : "low"], Exact.ONE).floor();
  const whole: Fields = {
    ...plan,
    company: {
      name: "公司",
      shortName: "公司",
      code: "000000",
      board: pick("sse-main", "chinext"),
      ownership: "private",
      shareCapital: bounded ?? pick(1, 1e13),
      parValue: pick("99999", "0.01"),
      ...(plan.company as Fields),
    },
    plan: {
      title: "本计划",
      announced: dateFor(analysis, reading),
      termMonths: pick(600, 120),
      ...(plan.plan as Fields),
      averages: { ...impliedAverages(analysis, reading), ...(subtree(plan, ["plan", "averages"]) as Fields) },
    },
    awards: (plan.awards as Fields[]).map((award) => completedAward(award, pick)),
    performance: undefined,
  };
  return plain(whole, reading === "rounded" ? kinderEnd : ({ value }) => value);
}
