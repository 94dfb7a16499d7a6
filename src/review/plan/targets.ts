import { TRANCHE_LABEL } from "../draft/markers.ts";
import type { Figure, Spot } from "../draft/model.ts";
import { above, figuresWithin, firstMatch, matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { TargetRow } from "../statements/targets.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

/** Metrics by name, in the order in which they were met. */
type Metrics = Map<string, { key: string; fields: Fields }>;

const CLAUSE = /(?:[^，；。：\t（）或且]|（[^（）\d]{1,12}）|(?<=值|水平)或)+/g;
const BASE = /^以?(?:公司)?(20\d\d)年度?的?[^\d]{0,20}为(?:业绩)?基[数准础]$/;
const FILLER = new RegExp(
  `^(?:${TRANCHE_LABEL.source}|(?:首次|预留)授予.{0,10}|20\\d\\d年?度?|\\d|者|并|(?:公司)?[需须应]?(?:同时)?(?:满足|达[成到])[^\\d]{0,12})$`,
);
const COMPARISON = /^(?:\d、)?[者并]?(.*?)(?:不低于|达到|不少于|≥)(.+)$/;
const MEASURE =
  /^(?:公司)?(?:(?<from>20\d\d)年?[-至]20\d\d年度?的?累计|20\d\d年度?)?(?:公司)?的?(?:实现的?)?(?<name>[^\d较比]{2,30}?|\D{2,12}比[重率例])(?:[较比](?<base>20\d\d)年度?)?的?(?<growth>年?均?复合增长率?|增长率?)?$/;
const AMOUNT = /^[\d,.]+[万亿]?(%|[^\d%]{0,3})$/;
const BENCHMARK =
  /^(同?行业平?均(?:值|水平))?(?:或者?)?(?:(?:对标企业|同行业)?的?(\d{2})分位值?(?:水平)?)?(?:（达到其一即可）)?$/;
const PARTIAL_PAYOUT = /触发值|(?:目标|业绩|指标)的?(?:完成|达成)[率度]/;
const SLIDING =
  /([^\t]{2,60})不低于目标值[\d,.]+[万亿]?(%|\D{0,3})的，比例为100%；[^；]*触发值[^，]+的，([^；]+)；低于触发值的，比例为0。?$/;
const TIERED =
  /([^\t；]{2,60}?)(?:(?:；未达前一档但)?不低于[\d,.]+[万亿]?(%|[^\d%的]{0,3})的，比例为[\d.]+%){1,8}；均未达到的，比例为0。?$/;

function measureOf(words: string, unit: string, base: Tree, metrics: Metrics, at: Spot): Fields | undefined {
  const { from, name, base: ownBase, growth } = MEASURE.exec(words)?.groups ?? {};
  const baseYear = ownBase ? new Sourced(Number(ownBase), at) : base;
  if (!name || (growth && (from || !baseYear)) || /累计|平均(?!净资产)|均值|[，、和及]/.test(name)) return undefined;
  const metric = metrics.get(name) ?? { key: `metric${metrics.size + 1}`, fields: { name: new Sourced(name, at) } };
  if (unit && !growth) metric.fields.unit ??= new Sourced(unit, at);
  metrics.set(name, metric);
  return {
    metric: metric.key,
    sumFrom: from && new Sourced(Number(from), at),
    [/复合/.test(growth ?? "") ? "cagrOver" : "growthOver"]: growth && baseYear,
  };
}

function testOf(words: string, measure: Fields, clause: Spot): Fields | undefined {
  if (AMOUNT.test(words)) return { ...measure, atLeast: figure(figuresWithin(clause).at(-1)) };
  if (words === "考核要求") return { ...measure, met: new Sourced(true, clause) };
  const [, mean, percentile] = BENCHMARK.exec(words) ?? [];
  const tests = [
    ...(mean ? [{ ...measure, industryMean: new Sourced(true, clause) }] : []),
    ...(percentile ? [{ ...measure, peerPercentile: new Sourced(Number(percentile), clause) }] : []),
  ];
  return tests.length > 1 ? { any: tests } : tests[0];
}

/** The measure that a row opens with, and the figures that follow it. */
function scaleIn(
  { passages }: TargetRow,
  pattern: RegExp,
  metrics: Metrics,
): { measure: Fields; figures: Figure[]; words: string } | undefined {
  const match = firstMatch(passages, pattern);
  const [subject = "", unit = "", words = ""] = match?.groups ?? [];
  const measure = match && measureOf(subject, unit, undefined, metrics, match);
  return measure && { measure, figures: figuresWithin({ ...match, start: match.start + subject.length }), words };
}

/** A payout that slides from a trigger to a target, where the row itself says how. */
function slidingScaleOf(row: TargetRow, metrics: Metrics): Fields | undefined {
  const { measure, figures: [target, , trigger, start] = [], words = "" } = scaleIn(row, SLIDING, metrics) ?? {};
  const isLinear = /线性|%\+（实际值-触发值）/.test(words);
  if (!measure || !(isLinear || /实际值(?:除以|÷)目标值$/.test(words))) return undefined;
  return {
    ...measure,
    trigger: figure(trigger),
    target: figure(target),
    triggerPayout: isLinear ? figure(start) : undefined,
  };
}

function tiersOf(row: TargetRow, metrics: Metrics): Fields | undefined {
  const { measure, figures = [] } = scaleIn(row, TIERED, metrics) ?? {};
  const tiers = figures
    .slice(0, -1)
    .flatMap((least, index) => (index % 2 ? [] : [{ atLeast: figure(least), payout: figure(figures[index + 1]) }]));
  return measure && { ...measure, tiers };
}

/** Conditions in columns of their own, or under a heading that offers a choice, are joined by words elsewhere. */
function joinerOf({ draft }: Analysis, { passages, thresholds }: TargetRow): "any" | "all" | undefined {
  const words = passages
    .map(({ text }) => text)
    .join("")
    .replace(/(?<=值|水平)或/g, "");
  const [either, both] = [/之一|任一|或/.test(words), /且|同时/.test(words)];
  if (either || both) return either && both ? undefined : either ? "any" : "all";
  const [first] = thresholds;
  const isChoice =
    first &&
    above(draft, first.passage, 8).some(({ text }) => /之一|其一|任一/.test(text) && /目标|指标|考核/.test(text));
  return isChoice || first?.passage.text.slice(first.start).trimEnd().includes("\t") ? undefined : "all";
}

/** Undefined unless every clause of the row is understood. */
function conditionOf(analysis: Analysis, row: TargetRow, metrics: Metrics): Fields | undefined {
  const tests: Fields[] = [];
  let base: Tree;
  let measure: Fields | undefined;
  for (const clause of matchesIn(row.passages, CLAUSE)) {
    const words = textOf(clause);
    const baseYear = BASE.exec(words)?.[1];
    if (baseYear) base = new Sourced(Number(baseYear), clause);
    if (baseYear || FILLER.test(words)) continue;
    const [, subject, object = ""] = COMPARISON.exec(words) ?? [];
    if (subject) measure = measureOf(subject, AMOUNT.exec(object)?.[1] ?? "", base, metrics, clause);
    const test = measure && testOf(object, measure, clause);
    if (!test) return undefined;
    tests.push(test);
  }
  const joiner = joinerOf(analysis, row);
  return tests.length > 1 ? joiner && { [joiner]: tests } : tests[0];
}

function spelt(tree: Tree): string {
  return JSON.stringify(tree, (_, node) => (node instanceof Sourced ? node.value : node));
}

/** All of the years or none, since a plan with some targets would look complete. */
export function targetsOf(analysis: Analysis): Fields {
  const metrics: Metrics = new Map();
  const byYear = new Map<string, Fields>();
  const rows = analysis.targets.flatMap((table) => table.rows);
  const inRows = new Set(rows.flatMap(({ passages }) => passages));
  // Where a partial payout is set apart from the table, a row alone would read as all or nothing.
  const paysInPart = analysis.draft.body.some((passage) => !inRows.has(passage) && PARTIAL_PAYOUT.test(passage.text));
  for (const row of rows) {
    const year = row.year.value.toString();
    const condition =
      row.isIntact &&
      (slidingScaleOf(row, metrics) ?? tiersOf(row, metrics) ?? (!paysInPart && conditionOf(analysis, row, metrics)));
    if (!condition || spelt(byYear.get(year) ?? condition) !== spelt(condition)) return {};
    byYear.set(year, byYear.get(year) ?? condition);
  }
  return {
    metrics: Object.fromEntries([...metrics.values()].map(({ key, fields }) => [key, fields])),
    targets: Object.fromEntries(byYear),
  };
}
