import { check } from "../../actions/check.ts";
import { prices } from "../../actions/prices.ts";
import { type UsualTerms, usualTerms } from "../../actions/usual-terms.ts";
import type { Host } from "../../host/host.ts";
import { inForce } from "../../law/provision.ts";
import { forOwner, GRANT_TARGET_ALWAYS, HOLDBACK } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { isPaidUp } from "../../plan/grants.ts";
import type { Award, Grant, Plan, PlanFile } from "../../plan/model.ts";
import { statedPrices } from "../../plan/reference-price.ts";
import { isStatePlan } from "../../rules/rule.ts";
import { addMonths, yearOf } from "../../values/day.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { applyEdit, type Fields, textOf, type Value, valueIn } from "../edits.ts";
import { reserveFor } from "../percent.ts";
import type { Note } from "../protocol.ts";
import { Refused } from "../refused.ts";
import { withPlan } from "../routes/working-copy.ts";
import { unplacedNotes } from "../views/notes.ts";
import { lowestPrice } from "./lowest-price.ts";
import { AWARD, FIRST_GRANT, METRICS, NO_ANSWERS, PRICE_FILE, RESERVE, ROSTER, UNNAMED_PLAN } from "./paths.ts";
import { stateTargets, usualTargets } from "./targets.ts";

/** Without a value, the plan should not have the field. */
export interface Term {
  path: Path;
  value?: Value;
}

export interface Proposal {
  terms: Term[];
  /** Why the price is the lowest, or why none is offered. */
  priceBasis: Note[];
  /** What the answers break, such as a cap, before the user has filled in the rest. */
  objections: Note[];
}

const ANSWERS: readonly Path[] = [
  ["company"],
  ...["announced", "averages", "averagesFrom", "closes"].map((name) => ["plan", name]),
  [...AWARD, "instrument"],
  [...AWARD, "sources"],
  [...FIRST_GRANT, "quantity"],
  ROSTER,
];

/** Stand in for the required terms, so that the answers can be read and checked as any plan is. */
const STAND_INS: readonly Term[] = [
  { path: ["plan", "title"], value: "新计划" },
  { path: ["plan", "termMonths"], value: "60" },
  { path: [...AWARD, "price"], value: "1" },
];

function withTerms(data: Value, terms: readonly Term[]): Value {
  return terms.reduce(
    (sofar, { path, value }) => (value === undefined ? sofar : applyEdit(sofar, { op: "set", path, value })),
    data,
  );
}

function read(host: Host, data: Value): Promise<PlanFile> {
  return withPlan(host, { file: UNNAMED_PLAN, text: JSON.stringify(data), edits: [] }, ({ planFile }) => planFile);
}

function usualTermsOf(plan: Plan, { instrument }: Award): UsualTerms {
  const { announced } = plan.plan;
  const year = yearOf(announced);
  return usualTerms({
    instrument,
    year,
    // From October on, the year's result is all but known.
    firstAssessed: announced >= `${year}-10-01` ? year + 1 : year,
    followsStateRules: isStatePlan(plan),
  });
}

function reserveOf(share: string, firstGrant: Shares, { reserveTranches: tranches }: UsualTerms): Value | undefined {
  const quantity = share.trim() === "" ? 0 : reserveFor(share, firstGrant);
  if (quantity === undefined) throw new Refused("预留比例应为小于 100 的数，如 15。不设预留的，请留空。");
  return quantity > 0 ? { id: "reserve", reserve: "true", quantity: `${quantity}`, tranches } : undefined;
}

function targetsOf(plan: Plan, { tranches }: UsualTerms): Term[] {
  const years = tranches.flatMap(({ year }) => year ?? []);
  const { metrics, targets, grantTarget } = isStatePlan(plan)
    ? stateTargets(years, inForce(forOwner(GRANT_TARGET_ALWAYS, plan.company), plan.plan.announced).value)
    : usualTargets(years);
  return [
    { path: METRICS, value: metrics },
    { path: ["performance", "targets"], value: targets },
    { path: ["performance", "grantTarget"], value: grantTarget },
  ];
}

/** Terms that the draft would otherwise leave blank, and the month that its cost assumes for the grant. */
function furtherTerms(plan: Plan, { instrument }: Award): Term[] {
  const { announced } = plan.plan;
  const holdback = isStatePlan(plan) ? inForce(forOwner(HOLDBACK, plan.company), announced).value : undefined;
  // A state-controlled company must first wait for its regulator.
  const assumedGrant = addMonths(announced, isStatePlan(plan) ? 3 : 1);
  return [
    { path: ["plan", "changeOfControl"], value: "continue" },
    { path: ["plan", "officerHoldback"], value: holdback && statedRatio(holdback) },
    { path: ["interest"], value: isPaidUp(instrument) ? { basis: "deposit" } : undefined },
    { path: [...FIRST_GRANT, "estimate", "date"], value: assumedGrant.slice(0, 7) },
  ];
}

/** What the price file gives for the estimate of the cost. */
async function marketInputs(
  host: Host,
  file: string,
  { plan }: Plan,
  award: Award,
  usual: UsualTerms,
): Promise<Term[]> {
  const months = usual.tranches.map(({ from }) => Number(from));
  const figures = file ? await prices(host, file, { before: plan.announced, months }) : undefined;
  const lastDay = figures?.averages.get(1);
  const average = lastDay && "value" in lastDay ? lastDay : undefined;
  const { close, low, high } = figures?.series.quotes.find(({ date }) => date === average?.to) ?? {};
  // An adjusted close is not what was paid, and shows in an average outside the day's range.
  const isAsTraded = average && low && high && average.value.gte(low) && high.gte(average.value);
  const spot = isAsTraded && !figures?.series.adjusted ? close?.toFixed(2) : undefined;
  const hasVolatility = figures && [...figures.volatility.values()].every((measure) => "value" in measure);
  const estimate = [...FIRST_GRANT, "estimate"];
  return [
    { path: [...estimate, "spot"], value: spot ?? "" },
    { path: [...estimate, "spotDate"], value: spot && average?.to },
    {
      path: [...estimate, "volatilityFrom"],
      value: hasVolatility && !isPaidUp(award.instrument) ? { file } : undefined,
    },
  ];
}

/** The rest of a plan, for a user who has said who the company is, what it grants and to whom. */
export async function propose(host: Host, data: Value, reserveShare: string): Promise<Proposal> {
  const isEsop = valueIn(data, [...AWARD, "instrument"]) === "esop";
  const pricing: Fields = isEsop ? { ratio: "50%" } : {};
  const answers = withTerms(NO_ANSWERS, [
    ...ANSWERS.map((path) => ({ path, value: valueIn(data, path) })),
    ...STAND_INS,
    { path: [...AWARD, "pricing"], value: pricing },
    { path: [...FIRST_GRANT, "tranches"], value: [{ from: "12", ...(!isEsop && { to: "24" }), share: "100%" }] },
  ]);
  const { plan } = await read(host, answers);
  const award = plan.awards[0] as Award;
  const usual = usualTermsOf(plan, award);
  const pricedAt = (price: Exact): Promise<PlanFile> =>
    read(host, withTerms(answers, [{ path: [...AWARD, "price"], value: price.toFixed(2) }]));
  const { price, findings } = await lowestPrice(async (each) => check(host, await pricedAt(each), {}));
  const window = statedPrices(plan)[0]?.averages.find(({ days }) => days > 1)?.days;
  const grants: Term[] = [
    { path: ["plan", "title"], value: usual.title },
    { path: ["plan", "termMonths"], value: usual.termMonths },
    { path: [...AWARD, "price"], value: price?.toFixed(2) },
    { path: [...AWARD, "pricing"], value: window ? { window: `${window}`, ...pricing } : pricing },
    { path: [...FIRST_GRANT, "tranches"], value: usual.tranches },
    { path: RESERVE, value: reserveOf(reserveShare, (award.grants[0] as Grant).quantity, usual) },
  ];
  const sofar = withTerms(answers, grants);
  const failures = (await check(host, await read(host, sofar), {})).findings.filter(
    ({ status, path = [] }) => status === "fail" && path[0] !== "performance" && path.at(-1) !== "price",
  );
  return {
    priceBasis: unplacedNotes(findings, sofar),
    objections: unplacedNotes(failures, sofar),
    terms: [
      ...grants,
      ...(await marketInputs(host, textOf(valueIn(data, PRICE_FILE)), plan, award, usual)),
      ...furtherTerms(plan, award),
      ...targetsOf(plan, usual),
      { path: ["performance", "ratings"], value: usual.ratings },
      { path: ["shortfall"], value: usual.shortfall },
      { path: ["leavers"], value: usual.leavers },
    ],
  };
}
