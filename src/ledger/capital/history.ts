import { type Text, text } from "../../messages/text.ts";
import { quantityFactor } from "../../plan/adjustments.ts";
import { type CorporateAction, eventsInEffect, isCorporateAction } from "../../plan/ex-dates.ts";
import type { Grant, Plan, PlanEvent } from "../../plan/model.ts";
import { asAnnounced } from "../../plan/versions.ts";
import { compareDays, type Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import type { Change } from "./changes.ts";
import { combined, minus, plus, type Structure, scaled, structure, UNKNOWN } from "./structure.ts";

export interface Step {
  kind: Change["kind"] | "draft" | "restated" | CorporateAction["type"];
  date: Day;
  plan: Plan;
  grant?: Grant;
  event?: PlanEvent;
  before: Structure;
  change: Structure;
  after: Structure;
  /** Why this step leaves a part unknown. */
  gap?: Text;
}

interface Stated {
  kind: "draft" | "restated";
  date: Day;
  plan: Plan;
  event?: PlanEvent;
  total: Shares;
  restricted?: Shares;
  treasury?: Shares;
}

/** Every plan's file records the same corporate action, so they are taken together. */
interface Action {
  kind: CorporateAction["type"];
  date: Day;
  plan: Plan;
  event: CorporateAction;
  records: CorporateAction[];
}

/** A draft's figure is from before its day, and a restated one from the end of its. */
const ORDER_IN_DAY: Partial<Record<Step["kind"], number>> = {
  draft: -3,
  registration: -2,
  cancellation: -1,
  restated: 1,
};

const GAPS = {
  rights: text("配股的认购数量未知", "how much of the rights issue was taken up is unknown"),
  treasury: text(
    "回购专用账户的股份不参与送转，而其数量未知",
    "treasury shares get no bonus shares, and their number is unknown",
  ),
  ratios: text("该日各项记录的比例不一致", "that day's records give different ratios"),
  impossible: text("所填股本少于本次减少的股份", "the capital as stated has fewer shares than this takes away"),
};

/** The steps of a company's capital up to a day, from its plans and what each of them changed. */
export function stepsOf(plans: readonly Plan[], changes: readonly Change[], until: Day): Step[] {
  const position = ({ kind, plan, event }: Stated | Action | Change): number =>
    kind === "cancellation" && event?.type === "repurchase" && event.completed === event.date
      ? positionIn(plan, event)
      : (ORDER_IN_DAY[kind] ?? positionIn(plan, event));
  const moves = [...plans.flatMap(statedIn), ...actionsIn(plans), ...changes]
    .filter(({ date }) => date <= until)
    .sort((a, b) => compareDays(a.date, b.date) || position(a) - position(b));
  const capital = new Capital(plans.some(({ awards }) => awards.some(({ sources }) => sources.includes("buyback"))));
  for (const move of moves) {
    if ("total" in move) capital.restate(move);
    else if ("records" in move) capital.scale(move);
    else capital.move(move);
  }
  return capital.steps;
}

/** From 0 up to 1, so that it falls between what opens a day and what closes it. */
function positionIn(plan: Plan, event: PlanEvent | undefined): number {
  return Number(event?.path[1] ?? 0) / (plan.events.length + 1);
}

function statedIn(plan: Plan): Stated[] {
  const { company, plan: terms } = asAnnounced(plan);
  const { shareCapital: total, restrictedShares: restricted, treasuryShares: treasury } = company;
  return [
    { kind: "draft", date: terms.announced, plan, total, restricted, treasury },
    ...plan.events.flatMap((event): Stated[] =>
      event.type === "share-capital" ? [{ ...event, kind: "restated", plan, event }] : [],
    ),
  ];
}

function actionsIn(plans: readonly Plan[]): Action[] {
  const actions = new Map<string, Action>();
  for (const plan of plans) {
    for (const event of eventsInEffect(plan).filter(isCorporateAction)) {
      if (event.type === "distribution" && !event.bonus?.gt(0)) continue;
      const key = event.date + event.type;
      if (!actions.get(key)?.records.push(event))
        actions.set(key, { kind: event.type, date: event.date, plan, event, records: [event] });
    }
  }
  return [...actions.values()];
}

class Capital {
  readonly steps: Step[] = [];
  #now = UNKNOWN;
  /** A company whose files speak of no bought-back shares is taken to hold none. */
  #treasury: Shares | "none mentioned" | undefined;

  constructor(usesTreasury: boolean) {
    this.#treasury = usesTreasury ? undefined : "none mentioned";
  }

  /** A total that has moved for reasons outside the files says nothing of which part moved. */
  restate(stated: Stated): void {
    const { total, restricted, treasury } = stated;
    const after = structure({
      total,
      restricted: restricted ?? (total === this.#now.total ? this.#now.restricted : undefined),
    });
    this.#treasury = treasury ?? this.#treasury;
    if (stated.kind === "restated") this.#workBack(stated.date, after);
    this.#step(stated, after, UNKNOWN);
  }

  scale(action: Action): void {
    const { event, records } = action;
    const factor = quantityFactor(event);
    const unknown = (gap: Text): void => this.#step(action, UNKNOWN, UNKNOWN, gap);
    if (event.type === "rights-issue") unknown(GAPS.rights);
    else if (records.some((each) => !quantityFactor(each).eq(factor))) unknown(GAPS.ratios);
    else {
      const idle = event.type === "distribution" ? this.#withoutBonus(records) : 0;
      if (event.type === "consolidation" && typeof this.#treasury === "number")
        this.#treasury = factor.ofShares(this.#treasury);
      const after = scaled(this.#now, factor, idle);
      this.#step(action, after, combined(after, this.#now, minus), idle === undefined ? GAPS.treasury : undefined);
    }
  }

  move(move: Change): void {
    const before = this.#now;
    const after = combined(before, move.change, plus);
    if (Object.values(after).some((shares) => shares < 0)) this.#step(move, UNKNOWN, move.change, GAPS.impossible);
    else this.#step(move, after, move.change, move.gap);
    if (move.kind === "resolution") this.#now = before;
    else if (move.fromTreasury !== 0 && this.#treasury !== "none mentioned") {
      const left = minus(this.#treasury, move.fromTreasury);
      this.#treasury = left !== undefined && left >= 0 ? left : undefined;
    }
  }

  /** A dividend that differs from the one declared shows that some shares get none. */
  #withoutBonus(records: readonly CorporateAction[]): Shares | undefined {
    if (this.#treasury !== "none mentioned") return this.#treasury;
    const isDiluted = (each: CorporateAction): boolean =>
      each.type === "distribution" && each.cashDeclared !== undefined && !each.cash?.eq(each.cashDeclared);
    return records.some(isDiluted) ? undefined : 0;
  }

  /** The figure at a day's end is newer than the one from which that day's changes were counted. */
  #workBack(date: Day, end: Structure): void {
    let now = end;
    for (const step of this.steps.filter((each) => each.date === date).reverse()) {
      if (!step.grant || Object.values(step.change).includes(undefined)) return;
      if (step.kind === "resolution") Object.assign(step, { before: now, after: combined(now, step.change, plus) });
      else Object.assign(step, { before: combined(now, step.change, minus), after: now });
      now = step.before;
    }
  }

  #step(move: Stated | Action | Change, after: Structure, change: Structure, gap?: Text): void {
    const { kind, date, plan, event } = move;
    const grant = "grant" in move && typeof move.grant === "object" ? move.grant : undefined;
    this.steps.push({ kind, date, plan, grant, event, before: this.#now, change, after, gap });
    this.#now = after;
  }
}
