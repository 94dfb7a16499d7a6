import type { Path } from "../messages/problem.ts";
import { factorUntil } from "../plan/adjustments.ts";
import { firstGrantsOf, grantedOn, isEsop } from "../plan/grants.ts";
import { withinLinked } from "../plan/linked.ts";
import type { Grant, LinkedPlan, Plan } from "../plan/model.ts";
import { planOn } from "../plan/versions.ts";
import { type Day, earliest } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { sumShares } from "../values/shares.ts";
import { incomesUnder } from "./replay.ts";
import { type GrantStanding, type Standing, standingOn } from "./standing.ts";

export type PlanKind = "incentive" | "esop";

/** Another plan on one day, whether it was typed or has a file. Its shares are as when this plan was announced. */
export interface OtherPlan extends Standing {
  /** Its entry in `otherPlans`. */
  path: Path;
  title: string;
  kind: PlanKind;
  quantity: Shares;
  granted: Day | undefined;
  /** Undefined for a plan that is only typed. That one is taken to be live, and its `grants` are unknown. */
  linked: LinkedPlan | undefined;
}

export function kindOf(plan: Plan): PlanKind {
  return isEsop(plan) ? "esop" : "incentive";
}

/** The one way to ask about the company's other plans. Undefined where the file does not say whether there are any. */
export function otherPlansOn(plan: Plan, day: Day = plan.plan.announced): OtherPlan[] | undefined {
  return plan.otherPlans?.flatMap(({ title, kind, quantity, granted }, entry): OtherPlan[] => {
    const path = ["otherPlans", entry];
    const links = (plan.linked ?? []).filter((linked) => linked.entry === entry);
    if (links.length > 0) return links.map((linked) => ({ path, ...fromFile(plan, linked, day) }));
    if (title === undefined || kind === undefined || quantity === undefined)
      throw new Error("A plan that names other files must be read by loadPlan.");
    return [{ path, title, kind, quantity, granted, stage: "live", grants: [], linked: undefined }];
  });
}

/** Those that share this plan's caps on the day. */
export function otherPlansOfKind(plan: Plan, day?: Day): OtherPlan[] | undefined {
  return otherPlansOn(plan, day)?.filter(({ kind, stage }) => kind === kindOf(plan) && stage === "live");
}

const standings = new WeakMap<LinkedPlan, Map<Day, Standing>>();

function fromFile(plan: Plan, linked: LinkedPlan, day: Day): Omit<OtherPlan, "path"> {
  incomesUnder(linked);
  const byDay = standings.get(linked) ?? new Map<Day, Standing>();
  const standing = byDay.get(day) ?? withinLinked(linked, () => standingOn(linked.plan, day));
  standings.set(linked, byDay.set(day, standing));
  const grants = standing.grants.map((each) => restated(each, growthSince(plan, linked.plan, each.grant, day)));
  return {
    stage: standing.stage,
    grants,
    linked,
    title: planOn(linked.plan, day).plan.title,
    kind: kindOf(linked.plan),
    quantity: sumShares(grants, ({ quantity }) => quantity),
    granted: earliest(firstGrantsOf(linked.plan).map(grantedOn)),
  };
}

/** What a share has become between this plan's announcement and the day, going by the other plan wherever it can say. */
function growthSince(plan: Plan, other: Plan, grant: Grant, day: Day): Exact {
  const [{ announced }, [first]] = [plan.plan, firstGrantsOf(plan)];
  const inOther = factorUntil(other, grant, day).over(factorUntil(other, grant, announced));
  return first && other.plan.announced > announced
    ? inOther.times(factorUntil(plan, first, other.plan.announced))
    : inOther;
}

/** In shares from before a growth by `factor`, rounded against the holder. */
export function restated(standing: GrantStanding, factor: Exact): GrantStanding {
  if (factor.eq(1)) return standing;
  const before = (shares: Shares): Shares => Exact.of(shares).over(factor).round(0, "up").floor();
  return {
    ...standing,
    quantity: before(standing.quantity),
    mostUnnamed: before(standing.mostUnnamed),
    named: standing.named.map(({ holder, quantity }) => ({ holder, quantity: before(quantity) })),
  };
}
