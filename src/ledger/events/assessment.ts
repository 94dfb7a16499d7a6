import { InputError, type Problem, refuse, refuseAny } from "../../messages/problem.ts";
import { listOf, text } from "../../messages/text.ts";
import { targetOf } from "../../plan/conditions.ts";
import type { EventOf, Holder, Plan, Rating } from "../../plan/model.ts";
import { at, lacks } from "../../plan/problems.ts";
import { yearOf } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import { parseNumber, tidy } from "../../values/parse.ts";
import type { Account } from "../account.ts";
import type { EntryOf } from "../entries.ts";
import type { Book, Ledger } from "../ledger.ts";
import { evaluate, type Outcome } from "../payout.ts";

type Assessment = EventOf<"assessment">;
type Rated = Pick<EntryOf<"assessed">, "individual" | "rating">;

export function assess(ledger: Ledger, event: Assessment): void {
  const due = dueTranches(ledger, event);
  refuseStrangers(ledger, event);
  const rate = raterFor(ledger.plan.performance?.ratings, event);
  const unrated: Holder[] = [];
  for (const { book, tranche } of due) {
    const terms = book.schedule[tranche];
    const target = terms && targetOf(ledger.plan, terms);
    if (!target) throw new InputError([lacks(["performance", "targets"], String(event.year), "该年度的业绩目标")]);
    const outcome = evaluate(ledger.plan, target, event);
    ledger.assessments.push({ event, grant: book.grant, tranche, outcome });
    const vestingShare = memoisedProduct(outcome.payout);
    for (const account of book.accounts.filter(({ lots }) => lots[tranche]?.unvested)) {
      const rated = account.unrated ? { individual: Exact.ONE, rating: undefined } : rate(account.holder);
      if (rated.individual || outcome.payout.isZero())
        vest(ledger, event, account, tranche, outcome, rated, vestingShare);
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

/** What an assessment says of one person beyond the company's result. Without a rating, that is the unit's payout. */
export function personalPayout(plan: Plan, event: Assessment, holder: Holder): Exact {
  const { individual = Exact.ONE } = raterFor(plan.performance?.ratings, event)(holder);
  return unitPayout(event, holder).times(individual);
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
  if (event.unitPayouts) {
    const known = new Set(
      [...ledger.books.values()].flatMap(({ accounts }) =>
        accounts.flatMap(({ holder }) => [holder.id, holder.unit, holder.group]),
      ),
    );
    for (const key of Object.keys(event.unitPayouts).filter((each) => !known.has(each))) {
      problems.push(
        at(
          [...event.path, "unitPayouts", key],
          `“${key}”不是任何人的工号、考核单元或类别。`,
          `"${key}" is nobody's id, unit or group.`,
        ),
      );
    }
  }
  refuseAny(problems);
}

function raterFor(bands: readonly Rating[] | undefined, event: Assessment): (holder: Holder) => Rated {
  if (!bands && event.ratings.size > 0) throw new InputError([lacks(["performance"], "ratings", "个人考核等级")]);
  const seen = new Map<string, Rated>();
  return ({ id }) => {
    const typed = event.ratings.get(id);
    if (!bands || typed === undefined) return { individual: bands ? undefined : Exact.ONE, rating: undefined };
    const rated = seen.get(typed) ?? rateBy(bands, typed);
    if (!rated) {
      const choices = listOf(
        bands.map(({ grade, minScore }) => grade ?? `≥${minScore}`),
        12,
      );
      refuse(
        text(
          `${id} 的考核结果“${typed}”不在计划的等级之中：${choices.zh}。`,
          `The rating "${typed}" of ${id} is none of the plan's: ${choices.en}.`,
        ),
        { path: [...event.path, "ratings", id] },
      );
    }
    seen.set(typed, rated);
    return rated;
  };
}

function rateBy(bands: readonly Rating[], typed: string): Rated | undefined {
  const plain = (word = ""): string => tidy(word).toUpperCase();
  const named =
    bands.find(({ grade }) => plain(grade) === plain(typed)) ??
    bands.find(({ label }) => plain(label) === plain(typed));
  if (named) return { individual: named.payout, rating: { typed: named.grade ?? typed, band: named } };
  const score = parseNumber(typed.replace(/分$/, ""));
  if (!(score instanceof Exact) || !bands[0]?.minScore) return undefined;
  const [band] = bands
    .filter(({ minScore }) => minScore?.lte(score))
    .sort((a, b) => b.minScore?.compare(a.minScore ?? 0) ?? 0);
  return { individual: band?.payout ?? Exact.ZERO, rating: { typed, band } };
}

function unitPayout({ unitPayouts, path }: Assessment, { id, unit, group }: Holder): Exact {
  if (!unitPayouts) return Exact.ONE;
  const payout = unitPayouts[id] ?? unitPayouts[unit ?? ""] ?? unitPayouts[group ?? ""];
  if (!payout && unit) throw new InputError([lacks([...path, "unitPayouts"], unit, `${id} 所在单元的比例`)]);
  return payout ?? Exact.ONE;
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

function vest(
  ledger: Ledger,
  event: Assessment,
  account: Account,
  tranche: number,
  outcome: Outcome,
  { individual, rating }: Rated,
  vestingShare: ReturnType<typeof memoisedProduct>,
): void {
  const lot = account.lots[tranche];
  if (!lot) return;
  const { date } = event;
  const { shortfall } = ledger.plan;
  const planned = lot.unvested;
  const unit = unitPayout(event, account.holder);
  const afterCompany = outcome.payout.ofShares(planned);
  const vested = vestingShare(unit, individual ?? Exact.ZERO).ofShares(planned);
  ledger.record({
    kind: "assessed",
    date,
    event,
    account,
    tranche,
    planned,
    outcome,
    unit,
    vested,
    individual,
    rating,
  });
  ledger.lose(
    account,
    tranche,
    { cause: "company", rule: shortfall?.company },
    { date, event },
    planned - afterCompany,
  );
  ledger.lose(
    account,
    tranche,
    { cause: "individual", rule: shortfall?.individual },
    { date, event },
    afterCompany - vested,
  );
  lot.vested = vested;
  lot.unvested = 0;
}
