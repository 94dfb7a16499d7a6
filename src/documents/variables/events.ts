import type { Loss } from "../../ledger/account.ts";
import type { Entry, EntryOf } from "../../ledger/entries.ts";
import type { Outcome } from "../../ledger/payout.ts";
import type { Tally } from "../../ledger/tally.ts";
import { incomeSum, payoutText, priceSum, quantitySum } from "../../ledger/working.ts";
import { type CorporateAction, quantityFactor } from "../../plan/adjustments.ts";
import { scheduleOf } from "../../plan/grants.ts";
import type { Award, Grant, PlanEvent } from "../../plan/model.ts";
import { isDirectorOrOfficer } from "../../plan/people.ts";
import { windowsOf } from "../../timeline/windows.ts";
import { capitalAmount, chineseDate } from "../../values/chinese.ts";
import type { Day } from "../../values/day.ts";
import { addMonths } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped, percent, rateText, statedRatio, yuan } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { sumShares } from "../../values/shares.ts";
import { titleOf } from "./allocation.ts";
import { conditionFacts, measuredText } from "./conditions.ts";
import { windowFacts } from "./grant.ts";
import { treatmentOf } from "./lost-rights.ts";
import { scheduleFacts } from "./schedules.ts";
import { dateFact, type Fact, partName, priceFact, type Setting } from "./words.ts";

/** What one event, or one day's expiries, did to the accounts of one award. */
export interface Occasion {
  date: Day;
  event: PlanEvent | undefined;
  award: Award;
  entries: Entry[];
}

export function ofKind<Kind extends Entry["kind"]>(entries: readonly Entry[], kind: Kind): EntryOf<Kind>[] {
  return entries.filter((entry): entry is EntryOf<Kind> => entry.kind === kind);
}

export function actionFacts(action: CorporateAction): object {
  const amount = (value: Exact | undefined): Fact => (value?.gt(0) ? yuan(value) : null);
  const none = { type: action.type, cash: null, cashSpread: null, bonus: null, ratio: null, price: null, close: null };
  if (action.type === "consolidation") return { ...none, ratio: action.ratio.toString() };
  if (action.type === "rights-issue")
    return { ...none, ratio: action.ratio.toString(), price: amount(action.price), close: amount(action.close) };
  return {
    ...none,
    cash: amount(action.cashDeclared ?? action.cash),
    cashSpread: action.cashDeclared ? amount(action.cash) : null,
    bonus: action.bonus?.gt(0) ? action.bonus.toString() : null,
  };
}

interface Adjustable {
  price: Exact | undefined;
  quantity: Shares;
}

export function adjustmentFacts(
  setting: Setting,
  action: CorporateAction,
  grant: Grant,
  before: Adjustable,
  after: Adjustable,
): object {
  const moved =
    before.price && after.price && !before.price.eq(after.price) ? priceSum(action, grant, before.price) : null;
  return {
    part: partName(setting, grant),
    quantityBefore: grouped(before.quantity),
    quantityAfter: grouped(after.quantity),
    quantitySum: quantityFactor(action).eq(1) ? null : quantitySum(action, before.quantity),
    priceBefore: priceFact(before.price),
    priceAfter: priceFact(after.price),
    priceSum: moved,
  };
}

export function outcomeFacts(setting: Setting, { payout, tests }: Outcome, year: number): object {
  return {
    payout: payoutText(payout),
    isMet: payout.gt(0),
    isPartial: !payout.isWhole(),
    tests: tests.map(({ condition, measured, benchmark, payout: own }) => ({
      condition: conditionFacts(setting, { ...condition, weight: undefined }, year),
      measured: typeof measured === "boolean" ? null : measuredText(setting, condition, measured),
      benchmark: benchmark ? measuredText(setting, condition, benchmark) : null,
      isMet: own.eq(1),
      payout: own.isWhole() ? null : payoutText(own),
    })),
  };
}

export function trancheHeading(setting: Setting, grant: Grant, tranche: number): object {
  const terms = scheduleFacts(setting, scheduleOf(grant)).tranches[tranche];
  return { ...terms, part: partName(setting, grant), ...windowFacts(windowsOf(setting.plan, grant)[tranche]) };
}

export function resultFacts({ planned, outcome, unit, individual, rating, vested }: EntryOf<"assessed">): object {
  const byCompany = planned - outcome.payout.ofShares(planned);
  const label = rating?.band?.label;
  const count = (shares: Shares): Fact => (shares > 0 ? grouped(shares) : null);
  return {
    planned: grouped(planned),
    unitPayout: unit.eq(1) ? null : payoutText(unit),
    rating: rating ? `${rating.typed}${label && label !== rating.typed ? `（${label}）` : ""}` : null,
    individualPayout: individual ? payoutText(individual) : null,
    vested: grouped(vested),
    hasVested: vested > 0,
    lost: grouped(planned - vested),
    lostByCompany: count(byCompany),
    lostByIndividual: count(planned - vested - byCompany),
  };
}

function causeText({ vocabulary }: Setting, { cause, reason }: Loss): string {
  return (reason ? vocabulary.reasons[reason] : vocabulary.causes[cause]) ?? cause;
}

function countOf(entries: readonly (Entry & { quantity: Shares })[]): { quantity: string; people: number } {
  return {
    quantity: grouped(sumShares(entries, ({ quantity }) => quantity)),
    people: new Set(entries.map(({ account }) => account.holder.id)).size,
  };
}

/** Losses by grant and cause. */
export function lossFacts(setting: Setting, entries: readonly EntryOf<"lost">[]): object {
  const lines = groupBy(entries, ({ account, loss, to }) => [account.grant.id, loss.cause, loss.reason, to].join()).map(
    (group) => {
      const [first] = group;
      return {
        ...countOf(group),
        part: partName(setting, first.account.grant),
        cause: causeText(setting, first.loss),
        rule: first.loss.rule ?? null,
        awaitsBuyback: first.to === "forfeited",
      };
    },
  );
  return { ...countOf(entries), lines };
}

/** Repurchases or sales by grant, cause and price. */
export function buybackLines(setting: Setting, entries: readonly EntryOf<"bought-back">[]): object {
  const amountOf = (group: readonly EntryOf<"bought-back">[]): Exact => Exact.sum(group.map(({ amount }) => amount));
  const lines = groupBy(entries, ({ account, loss }) => [account.grant.id, loss.cause, loss.reason].join()).map(
    (group) => {
      const [first] = group;
      const { rule, base, interest, market, price } = first.working;
      return {
        ...countOf(group),
        part: partName(setting, first.account.grant),
        cause: causeText(setting, first.loss),
        rule,
        base: yuan(base),
        interest: interest
          ? { from: chineseDate(interest.from), days: interest.days, rate: rateText(interest.rate) }
          : null,
        market: priceFact(market),
        rulePrice: yuan(price),
        price: yuan(first.price),
        amount: yuan(amountOf(group)),
      };
    },
  );
  const event = entries[0]?.event;
  const amount = amountOf(entries);
  const proceeds =
    event?.type === "sale" ? Exact.sum(entries.map(({ quantity }) => event.price.times(quantity).round(2))) : undefined;
  return {
    ...countOf(entries),
    lines,
    amount: yuan(amount),
    amountInWords: capitalAmount(amount),
    countsTwice: sumShares(lines, ({ people }) => people) > countOf(entries).people,
    isResolvedPrice: event?.type === "repurchase" && event.price !== undefined,
    sale:
      event?.type === "sale" && proceeds
        ? { price: yuan(event.price), proceeds: yuan(proceeds), surplus: yuan(proceeds.minus(amount)) }
        : null,
  };
}

export function exerciseFacts(
  setting: Setting,
  { account, event, quantity, price, tax }: EntryOf<"exercised">,
): object {
  const known = tax?.known ? tax : undefined;
  return {
    part: partName(setting, account.grant),
    quantity: grouped(quantity),
    price: yuan(price),
    amount: yuan(price.times(quantity).round(2)),
    close: priceFact(event.close),
    tax: known
      ? {
          working: incomeSum(known.basis, quantity),
          income: yuan(known.income),
          yearIncome: yuan(known.yearIncome),
          rate: statedRatio(known.bracket?.rate ?? Exact.ZERO),
          quickDeduction: grouped(known.bracket?.quickDeduction ?? 0),
          due: yuan(known.tax),
          isProvisional: known.provisional,
        }
      : null,
  };
}

export function holderMeetingFacts({ event, units, present, motions }: Tally): object {
  const {
    time = null,
    place = null,
    method = null,
    convener = null,
    chair = null,
    proposer = null,
    materials = null,
    contact = null,
  } = event;
  const all = Exact.sum([...units.values()]);
  const votes = (cast: Exact): object => ({
    units: yuan(cast),
    share: present.isZero() ? null : percent(cast.over(present)),
  });
  return {
    time,
    place,
    method,
    convener,
    chair,
    proposer,
    materials,
    contact,
    noticeDate: dateFact(event.noticeDate),
    isUrgent: event.urgent === true,
    attendees: Object.keys(event.ballots ?? {}).length,
    present: yuan(present),
    ofAllUnits: all.isZero() ? null : percent(present.over(all)),
    motions: motions.map((motion) => ({
      title: motion.title,
      isSpecial: motion.special,
      passed: motion.passed ?? null,
      inFavour: votes(motion.for),
      against: votes(motion.against),
      abstaining: votes(motion.abstain),
    })),
  };
}

export function assessmentTotals(setting: Setting, entries: readonly EntryOf<"assessed">[]): object {
  const sums = (group: readonly EntryOf<"assessed">[]): object => {
    const [planned, vested] = [sumShares(group, (entry) => entry.planned), sumShares(group, (entry) => entry.vested)];
    return {
      people: group.length,
      planned: grouped(planned),
      vested: grouped(vested),
      lost: grouped(planned - vested),
    };
  };
  const others = entries.filter(({ account }) => !isDirectorOrOfficer(account.holder));
  return {
    total: sums(entries),
    qualified: entries.filter(({ vested }) => vested > 0).length,
    officers: entries
      .filter(({ account }) => isDirectorOrOfficer(account.holder))
      .map((entry) => ({
        name: entry.account.holder.name,
        title: titleOf(setting, entry.account.holder),
        ...sums([entry]),
      })),
    rest: others.length > 0 ? sums(others) : null,
  };
}

export function departureFacts({ plan, vocabulary }: Setting, { event, decision }: EntryOf<"departed">): object {
  const terms = plan.leavers?.[event.reason] ?? { unvested: decision };
  const treatment = treatmentOf(plan, { ...terms, unvested: decision });
  const { graceMonths } = treatment;
  return {
    reason: vocabulary.reasons[event.reason],
    isDeath: event.reason.includes("death"),
    isDecided: terms.unvested === "committee",
    treatment,
    lastDay: graceMonths ? chineseDate(addMonths(event.date, graceMonths)) : null,
  };
}
