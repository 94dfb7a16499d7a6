import { InputError, type Problem, refuse, refuseAny } from "../../messages/problem.ts";
import { listOf, text } from "../../messages/text.ts";
import { targetOf } from "../../plan/conditions.ts";
import type { EventOf, Holder } from "../../plan/model.ts";
import { at, lacks } from "../../plan/problems.ts";
import { appraisalOf } from "../../plan/ratings.ts";
import { yearOf } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import type { Account, Loss } from "../account.ts";
import type { Book, Ledger } from "../ledger.ts";
import { evaluate, type Outcome } from "../payout.ts";
import { type Rated, raterFor } from "../rating.ts";

type Assessment = EventOf<"assessment">;
type Losses = Record<"company" | "individual", Loss>;

export function assess(ledger: Ledger, event: Assessment): void {
  const due = dueTranches(ledger, event);
  refuseStrangers(ledger, event);
  refuseResultsWithoutScale(ledger, event);
  const unrated: Holder[] = [];
  for (const { book, tranche } of due) {
    const terms = book.schedule[tranche];
    const target = terms && targetOf(ledger.plan, terms);
    if (!target) throw new InputError([lacks(["performance", "targets"], String(event.year), "该年度的业绩目标")]);
    const outcome = evaluate(ledger.plan, target, event);
    ledger.assessments.push({ event, grant: book.grant, tranche, outcome });
    const rate = raterFor(ledger.plan, book.terms, event, outcome);
    const vestingShare = memoisedProduct(outcome.payout);
    const { shortfall } = ledger.plan;
    const losses: Losses = {
      company: { cause: "company", rule: shortfall?.company },
      individual: { cause: "individual", rule: shortfall?.individual },
    };
    for (const account of book.accounts) {
      if (!account.lots[tranche]?.unvested) continue;
      const rated = rate(
        account.holder,
        account.unrated ?? (account.ratedIfAny && !event.ratings.has(account.holder.id)),
      );
      if (rated.individual || outcome.payout.isZero())
        vest(ledger, account, rated, { event, tranche, outcome, vestingShare, losses });
      else unrated.push(account.holder);
    }
  }
  if (unrated.length > 0) {
    const ids = listOf([...new Set(unrated.map(({ id }) => id))], 20, "人");
    refuse(
      text(
        `缺少 ${ids.zh} 的 ${event.year} 年度个人考核结果。请补填。`,
        `There is no ${event.year} rating for ${ids.en}. Add it.`,
      ),
      { path: [...event.path, "ratings"] },
    );
  }
}

function dueTranches(ledger: Ledger, event: Assessment): { book: Book; tranche: number }[] {
  const { year, date } = event;
  const stop = (field: string, zh: string, en: string): never => refuse(text(zh, en), { path: [...event.path, field] });
  if (yearOf(date) <= year)
    stop(
      "date",
      `${date} 时 ${year} 年度尚未结束，还不能考核。`,
      `On ${date} the year ${year} has not ended, so it cannot be assessed.`,
    );
  const ofYear = ledger
    .booksFor(event)
    .flatMap((book) => book.schedule.flatMap((terms, tranche) => (terms.year === year ? [{ book, tranche }] : [])));
  if (ofYear.length === 0)
    stop("year", `没有哪一期以 ${year} 年为考核年度。`, `No tranche is assessed on the year ${year}.`);
  const granted = ofYear.filter(({ book }) => ledger.isGranted(book.grant, date));
  if (granted.length === 0)
    stop(
      "date",
      `截至 ${date} 尚未授予。请先填写授予日 granted。`,
      `Nothing had been granted by ${date}. Give the grant date, granted.`,
    );
  const due = granted.filter(
    ({ book, tranche }) => !ledger.assessments.some((done) => done.grant === book.grant && done.tranche === tranche),
  );
  if (due.length === 0) stop("year", `${year} 年度已经考核过。`, `The year ${year} has been assessed already.`);
  return due;
}

/** HR's file may rate the whole staff, but a name typed into the plan must be a holder's. */
function refuseStrangers(ledger: Ledger, event: Assessment): void {
  const typed = event.ratingsFile ? [] : [...event.ratings.keys()];
  const problems: Problem[] = typed
    .filter((id) => !ledger.knows(id))
    .map((id) =>
      at(
        [...event.path, "ratings", id],
        `名册和分配表中没有工号 ${id}。请核对工号。`,
        `No roster or allocation table has the id ${id}. Check the id.`,
      ),
    );
  for (const field of ["unitPayouts", "unitRatings"] as const) {
    if (!event[field]) continue;
    const known = new Set(
      [...ledger.books.values()].flatMap(({ accounts }) =>
        accounts.flatMap(({ holder }) => [holder.id, holder.unit, holder.group]),
      ),
    );
    for (const key of Object.keys(event[field]).filter((each) => !known.has(each))) {
      problems.push(
        at(
          [...event.path, field, key],
          `“${key}”不是任何人的工号、考核单元或类别。`,
          `"${key}" is nobody's id, unit or group.`,
        ),
      );
    }
  }
  refuseAny(problems);
}

function refuseResultsWithoutScale({ plan, books }: Ledger, event: Assessment): void {
  const appraisals = [...books.values()].map(({ terms }) => appraisalOf(plan, terms));
  if (event.ratings.size > 0 && !appraisals.some(({ ratings }) => ratings))
    throw new InputError([lacks(["performance"], "ratings", "个人考核等级")]);
  if (event.unitRatings && !plan.performance?.unitRatings && !appraisals.some(({ blend }) => blend?.unit))
    throw new InputError([lacks(["performance"], "unitRatings", "单元考核等级")]);
}

/** Thousands of holders share a few payouts. */
function memoisedProduct(company: Exact): (unit: Exact, individual: Exact) => Exact {
  const products = new Map<Exact, Map<Exact, Exact>>();
  return (unit, individual) => {
    const ofUnit = products.get(unit) ?? new Map<Exact, Exact>();
    const product = ofUnit.get(individual) ?? company.times(unit).times(individual);
    products.set(unit, ofUnit.set(individual, product));
    return product;
  };
}

/** What is the same for everyone in an assessed tranche. */
interface Assessed {
  event: Assessment;
  tranche: number;
  outcome: Outcome;
  vestingShare: ReturnType<typeof memoisedProduct>;
  losses: Losses;
}

function vest(ledger: Ledger, account: Account, rated: Rated, assessed: Assessed): void {
  const { event, tranche, outcome, vestingShare, losses } = assessed;
  const lot = account.lots[tranche];
  if (!lot) return;
  const { date } = event;
  const planned = lot.unvested;
  const afterCompany = outcome.payout.ofShares(planned);
  const vested = vestingShare(rated.unit, rated.individual ?? Exact.ZERO).ofShares(planned);
  ledger.record({
    kind: "assessed",
    date,
    event,
    account,
    tranche,
    planned,
    outcome,
    vested,
    ...rated,
  });
  ledger.lose(account, tranche, losses.company, { date, event }, planned - afterCompany);
  ledger.lose(account, tranche, losses.individual, { date, event }, afterCompany - vested);
  lot.vested = vested;
  lot.unvested = 0;
}
