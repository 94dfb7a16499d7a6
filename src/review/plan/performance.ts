import { TRANCHE_LABEL } from "../draft/markers.ts";
import type { Passage, Spot } from "../draft/model.ts";
import { figuresWithin, matchesIn, textOf } from "../draft/spots.ts";
import type { Facts } from "../facts/facts.ts";
import type { StatedRating } from "../facts/ratings.ts";
import type { TargetRow } from "../facts/targets.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

/** Metrics by name, in the order in which they were met. */
type Metrics = Map<string, { key: string; fields: Fields }>;

const CLAUSE = /(?:[^，；。：\t（）或且]|（[^（）\d]{1,12}）|(?<=值|水平)或)+/g;
const BASE = /^以?(?:公司)?(20\d\d)年度?(?:的)?[^\d]{0,20}为(?:业绩)?基[数准础]$/;
const THRESHOLD =
  /^(?:者|并)?(?:公司)?(?:20\d\d年度?)?(?:公司)?的?(?:实现的?)?([^\d较比]{2,30}?|[^\d]{2,12}比[重率例])(?:[较比](20\d\d)年度?的?)?(年?均?复合增长率?|增长率?)?(?:不低于|达到|不少于|≥)[\d,.]+[万亿]?(%|[^\d%]{0,3})$/;
const BENCHMARK =
  /^(?:并)?不低于(同?行业(?:平均|均)(?:值|水平))?(?:或者?)?(?:(?:对标企业|同行业)?的?(\d{2})分位值?(?:水平)?)?$/;
const FILLER = new RegExp(
  `^(?:${TRANCHE_LABEL.source}|(?:首次|预留)授予.{0,10}|20\\d\\d年?度?|\\d、?|者|并|(?:公司)?[需须应]?(?:同时)?(?:满足|达[成到])[^\\d]{0,12})$`,
);

function metricKey(metrics: Metrics, name: string, unit: string, at: Spot): string {
  const known = metrics.get(name) ?? { key: `metric${metrics.size + 1}`, fields: { name: new Sourced(name, at) } };
  if (unit) known.fields.unit ??= new Sourced(unit, at);
  metrics.set(name, known);
  return known.key;
}

function benchmarkOf(clause: Spot, { atLeast: _, ...measure }: Fields): Fields | undefined {
  const [, mean, percentile] = BENCHMARK.exec(textOf(clause)) ?? [];
  const tests = [
    ...(mean ? [{ ...measure, industryMean: new Sourced(true, clause) }] : []),
    ...(percentile ? [{ ...measure, peerPercentile: new Sourced(Number(percentile), clause) }] : []),
  ];
  return tests.length > 1 ? { any: tests } : tests[0];
}

function joinerOf(passages: readonly Passage[]): "any" | "all" | undefined {
  const words = passages
    .map(({ text }) => text)
    .join("")
    .replace(/(?<=值|水平)或/g, "");
  const [either, both] = [/之一|任一|或/.test(words), /且|同时/.test(words)];
  return either && both ? undefined : either ? "any" : "all";
}

/** Undefined unless every clause of the row is understood. */
function conditionOf({ passages }: TargetRow, metrics: Metrics): Fields | undefined {
  const tests: Fields[] = [];
  let [base, last]: [Tree, Fields?] = [undefined];
  for (const clause of matchesIn(passages, CLAUSE)) {
    const words = textOf(clause).replace(/^\d、/, "");
    const [, name, ownBase, growth, unit = ""] = THRESHOLD.exec(words) ?? [];
    const benchmark = last && benchmarkOf(clause, last);
    const baseYear = ownBase ?? BASE.exec(words)?.[1];
    if (baseYear) base = new Sourced(Number(baseYear), clause);
    if (name) {
      if ((growth && !base) || /累计|平均(?!净资产)|均值|[，、和及]/.test(name)) return undefined;
      const measure = growth ? { [/复合/.test(growth) ? "cagrOver" : "growthOver"]: base } : {};
      last = {
        metric: metricKey(metrics, name.replace(/的$/, ""), growth ? "" : unit, clause),
        ...measure,
        atLeast: figure(figuresWithin(clause).at(-1)),
      };
      tests.push(last);
    } else if (benchmark) tests.push(benchmark);
    else if (!baseYear && !FILLER.test(words)) return undefined;
  }
  const joiner = joinerOf(passages);
  return tests.length > 1 ? joiner && { [joiner]: tests } : tests[0];
}

function ratingOf({ names, payout }: StatedRating): Fields | undefined {
  const said = (value: string | undefined): Tree => (value ? new Sourced(value, payout) : undefined);
  const grade = names.find((name) => /^[A-ES][+-]?$/.test(name));
  const label = names.find((name) => /^\p{Script=Han}{1,6}$/u.test(name) && !/以[上下]|及/.test(name));
  const [, letter, gloss] = /^([A-ES][+-]?)（(\p{Script=Han}+)）$/u.exec(names[0] ?? "") ?? [];
  const name = grade ?? letter ?? label;
  return name
    ? { grade: said(name), label: said(name === label ? undefined : (label ?? gloss)), payout: figure(payout) }
    : undefined;
}

export function performanceOf({ targets, ratings }: Facts): Fields {
  const metrics: Metrics = new Map();
  const rows = targets.flatMap((table) => table.rows);
  const byYear = new Map<string, Fields | undefined>();
  for (const row of rows) {
    const [year, condition] = [row.year.value.toString(), row.isIntact ? conditionOf(row, metrics) : undefined];
    const spelt = (tree: Tree): string =>
      JSON.stringify(tree, (_, node) => (node instanceof Sourced ? node.value : node));
    // A year with two different targets needs a person to say which applies where.
    byYear.set(year, byYear.has(year) && spelt(byYear.get(year)) !== spelt(condition) ? undefined : condition);
  }
  const isWhole = byYear.size > 0 && [...byYear.values()].every(Boolean);
  const grades = ratings[0]?.map(ratingOf);
  return {
    metrics: isWhole ? Object.fromEntries([...metrics.values()].map(({ key, fields }) => [key, fields])) : undefined,
    targets: isWhole ? Object.fromEntries(byYear) : undefined,
    ratings: grades?.every(Boolean) ? grades : undefined,
  };
}
