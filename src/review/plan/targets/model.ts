import type { Exact } from "../../../values/exact.ts";
import type { Spot } from "../../draft/model.ts";
import type { Fields } from "../sourced.ts";

export type Joiner = "any" | "all" | "weighted";

/** What is measured. A heading or a clause may give only some of it. */
export interface Measure {
  /** Several where one threshold serves them all, as in 营业收入或净利润. */
  names?: string[];
  namesJoiner?: Joiner;
  growth?: "simple" | "compound" | "of-loss";
  base?: number[] | "previous";
  /** One year, or each of those that are added up or averaged. */
  years?: number[];
  /** `cumulative-growth` is 累计增长率, which drafts use for two different things. */
  total?: "each" | "sum" | "mean" | "sum-of-growth" | "cumulative-growth";
  /** The unit of a bare number. */
  unit?: string;
  /** The letter that a payout table calls it by. */
  symbol?: string;
}

export interface Amount {
  value: Exact;
  /** As a plan file spells it. */
  written: string;
  unit: string;
  at: Spot;
}

export type Comparison = "atLeast" | "above" | "atMost";

/** One measure held against one standard. */
export interface Test {
  measure: Measure;
  at: Spot;
  threshold?: { comparison: Comparison; amount: Amount };
  /** The plan file's fields for any other standard. */
  terms?: Fields;
  weight?: Amount;
}

export interface Combination {
  joiner: Joiner;
  parts: Condition[];
  terms?: Fields;
  weight?: Amount;
}

export type Condition = Test | Combination;

/** Words that were not understood, or that can be read in two ways. */
export class Unsure extends Error {
  readonly at: Spot;

  constructor(at: Spot) {
    super("unsure");
    this.at = at;
  }
}

export function unsure(at: Spot): never {
  throw new Unsure(at);
}

export function attempt<T>(read: () => T): T | Unsure {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unsure) return error;
    throw error;
  }
}

export function isTest(condition: Condition): condition is Test {
  return "measure" in condition;
}

export function testsOf(condition: Condition): Test[] {
  return isTest(condition) ? [condition] : condition.parts.flatMap(testsOf);
}

export function mapTests(condition: Condition, change: (test: Test) => Condition): Condition {
  if (isTest(condition)) return { ...change(condition), weight: condition.weight };
  return { ...condition, parts: condition.parts.map((part) => mapTests(part, change)) };
}

/** Without needless brackets. */
export function joined(joiner: Joiner, parts: readonly Condition[]): Condition {
  const flat = parts.flatMap((part) =>
    !isTest(part) && part.joiner === joiner && joiner !== "weighted" && !part.terms ? part.parts : part,
  );
  return flat.length === 1 && flat[0] ? flat[0] : { joiner, parts: flat };
}

/** The same for tests of the same thing, whatever their thresholds. */
export function subjectOf({ measure: { names, growth, base, years = [], total } }: Test): string {
  return JSON.stringify([names, growth, growth && base, total, total && years]);
}
