import { allottedTo } from "../../ledger/account.ts";
import type { Book, Ledger } from "../../ledger/ledger.ts";
import { replay } from "../../ledger/replay.ts";
import { unitsOf } from "../../ledger/units.ts";
import { baseYearsOf, isBenchmark, isGrowth, leavesOf, measuredYearsOf, targetOf } from "../../plan/conditions.ts";
import { grantedOn, isEsop } from "../../plan/grants.ts";
import type { Condition, Plan } from "../../plan/model.ts";
import { reasonLabel } from "../../plan/names.ts";
import { appraisalOf } from "../../plan/ratings.ts";
import { grouped } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { sumShares } from "../../values/shares.ts";

export interface Candidate {
  id: string;
  name: string;
  /** Enough to tell namesakes apart. */
  about: string;
  /** Has given up or lost all their units of an ESOP, and so their vote. */
  hasNoUnits?: boolean;
}

/** What a metric is held against: the industry's mean, or a list of other companies' figures. */
export interface Benchmark {
  metric: string;
  field: "industryMean" | "industry" | "peers";
  label: string;
  isPercent: boolean;
}

/** What the assessment of one year asks for. */
export interface YearToAssess {
  year: number;
  /** A result is 是 or 否 where `isFlag`. */
  results: { metric: string; year: number; label: string; unit: string; isFlag: boolean }[];
  benchmarks: Benchmark[];
  /** Empty where the plan has no individual condition. */
  rated: string[];
  grades: string[];
}

/** What a step's form offers to pick from. */
export interface StepChoices {
  people: Candidate[];
  years: YearToAssess[];
}

interface DueTranche {
  book: Book;
  tranche: number;
  year: number;
}

function benchmarkOf(plan: Plan, condition: Condition): Benchmark {
  const { metric = "", peerPercentile, industryPercentile } = condition;
  const { name = metric, unit } = plan.performance?.metrics?.[metric] ?? {};
  const [field, whose] = peerPercentile
    ? (["peers", "各对标企业"] as const)
    : industryPercentile
      ? (["industry", "同行业各公司"] as const)
      : (["industryMean", "行业平均"] as const);
  const label = `${whose}的${name}${isGrowth(condition) ? "增长率" : ""}`;
  return { metric, field, label, isPercent: isGrowth(condition) || unit === "%" };
}

function yearToAssess({ plan }: Ledger, due: [DueTranche, ...DueTranche[]]): YearToAssess {
  const [{ year }] = due;
  const conditions = due.flatMap(({ book, tranche }) => {
    const terms = book.schedule[tranche];
    const target = terms && targetOf(plan, terms);
    return target ? leavesOf(target).map(({ condition }) => condition) : [];
  });
  const results = conditions.flatMap((condition) => {
    const { metric, year: measured = year } = condition;
    if (metric === undefined) return [];
    const { name = metric, unit = "" } = plan.performance?.metrics?.[metric] ?? {};
    const years = [...baseYearsOf(condition), ...measuredYearsOf(condition, measured)];
    return years.map((each) => ({
      metric,
      year: each,
      label: `${each} 年${name}`,
      unit,
      isFlag: condition.met !== undefined,
    }));
  });
  const benchmarks = conditions.filter(isBenchmark).map((condition) => benchmarkOf(plan, condition));
  const scaleOf = ({ book }: DueTranche) => appraisalOf(plan, book.terms).ratings ?? [];
  const rated = due
    .filter((each) => scaleOf(each).length > 0)
    .flatMap(({ book, tranche }) => book.accounts.filter(({ lots, unrated }) => lots[tranche]?.unvested && !unrated));
  return {
    year,
    results: [...new Map(results.map((result) => [`${result.metric} ${result.year}`, result])).values()],
    benchmarks: [...new Map(benchmarks.map((each) => [`${each.metric} ${each.field}`, each])).values()],
    rated: [...new Set(rated.map(({ holder }) => holder.id))],
    grades: [...new Set(due.flatMap(scaleOf).flatMap(({ grade }) => grade ?? []))],
  };
}

export function stepChoices(plan: Plan): StepChoices {
  const ledger = replay(plan);
  const books = [...ledger.books.values()];
  const people = groupBy(
    books.flatMap(({ accounts }) => accounts),
    ({ holder }) => holder.id,
  ).map((own): Candidate => {
    const [{ holder, left }] = own;
    const about = [
      holder.title,
      `获授 ${grouped(sumShares(own, allottedTo))}`,
      left && `${left.date} ${reasonLabel(left.reason).zh}`,
    ];
    const hasNoUnits = isEsop(plan) && own.every((account) => unitsOf(ledger, account).isZero());
    return { id: holder.id, name: holder.name, about: about.filter(Boolean).join("，"), hasNoUnits };
  });
  const due = books
    .filter(({ grant, terminated }) => grantedOn(grant) && !terminated)
    .flatMap((book) =>
      book.schedule.flatMap(({ year }, tranche) => (year === undefined ? [] : [{ book, tranche, year }])),
    )
    .filter(({ book, tranche }) => !book.cancelledTranches.has(tranche))
    .filter(
      ({ book, tranche }) => !ledger.assessments.some((done) => done.grant === book.grant && done.tranche === tranche),
    );
  const years = groupBy(due, ({ year }) => String(year)).map((ofYear) => yearToAssess(ledger, ofYear));
  return { people, years: years.sort((a, b) => a.year - b.year) };
}
