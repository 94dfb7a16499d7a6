import type { EventOf, Plan } from "../plan/model.ts";
import { Exact } from "../values/exact.ts";

export interface EsopTerms {
  unitPrice: Exact;
  committeeSize: number;
  noticeDays: number;
  majority: Exact;
  specialMajority: Exact;
  proposalShare: Exact;
}

/** The plan's own terms, or those that its draft is written with where it sets none. */
export function esopTerms({ esop }: Plan): EsopTerms {
  return {
    unitPrice: esop?.unitPrice ?? Exact.ONE,
    committeeSize: esop?.committeeSize ?? 3,
    noticeDays: esop?.noticeDays ?? 3,
    majority: esop?.majority ?? Exact.of(1).over(2),
    specialMajority: esop?.specialMajority ?? Exact.of(2).over(3),
    proposalShare: esop?.proposalShare ?? Exact.percent(30),
  };
}

/** A holders' meeting, counted in units. */
export interface Tally {
  event: EventOf<"holder-meeting">;
  /** The units of everyone who may vote, by id. */
  units: ReadonlyMap<string, Exact>;
  present: Exact;
  motions: MotionResult[];
}

export interface MotionResult {
  title: string;
  special: boolean;
  threshold: Exact;
  for: Exact;
  against: Exact;
  abstain: Exact;
  /** Undefined before the ballots are in. */
  passed: boolean | undefined;
}
