import type { CompanyPlans } from "../../actions/company.ts";
import { type Account, type Balances, balancesOf } from "../../ledger/account.ts";
import type { Entry } from "../../ledger/entries.ts";
import type { Ledger } from "../../ledger/ledger.ts";
import { refuseImpossible, replay } from "../../ledger/replay.ts";
import { InputError } from "../../messages/problem.ts";
import { identify, possiblyOne } from "../../plan/identity.ts";
import type { Holder, PlanFile } from "../../plan/model.ts";
import { reasonLabel } from "../../plan/names.ts";
import { unnamedGroups } from "../../plan/people.ts";
import { within } from "../../plan/read/parse.ts";
import { byCompany } from "../../plan/same-plan.ts";
import { planOn } from "../../plan/versions.ts";
import type { Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { type UnreadPlan, unreadPlan } from "./plans.ts";

export interface ReplayedPlan extends PlanFile {
  ledger: Ledger;
}

export interface Holding {
  under: ReplayedPlan;
  account: Account;
}

/** One person's accounts in all of a company's plans, oldest plan first. */
export interface Participant {
  holdings: [Holding, ...Holding[]];
  /** Rows that the files neither show to be this person nor tell apart. */
  lookalikes: Holder[];
}

export interface Participants {
  all: Participant[];
  plans: ReplayedPlan[];
  unreadable: UnreadPlan[];
}

/** Finds a person again. An id is unique only within one plan. */
export interface PersonKey {
  file: string;
  id: string;
}

export interface PersonRow {
  key: PersonKey;
  name: string;
  ids: string;
  title: string;
  plans: string;
  left: string;
  granted: Shares;
  held: Shares;
  exercised: Shares;
  lost: Shares;
}

function participantsIn(plans: readonly ReplayedPlan[]): Participant[] {
  const books = plans.flatMap((under) => [...under.ledger.books.values()].map((book) => ({ under, ...book })));
  const rows = new Map(books.map(({ grant, accounts }) => [grant, accounts.map(({ holder }) => holder)]));
  const people = identify([...rows.keys()], (grant) => rows.get(grant) ?? []);
  const found = new Map<unknown, Participant>();
  for (const { under, accounts } of books)
    for (const account of accounts) {
      const person = people.of(account.holder);
      if (!found.get(person)?.holdings.push({ under, account }))
        found.set(person, { holdings: [{ under, account }], lookalikes: [] });
    }
  for (const alike of possiblyOne(people.all))
    for (const person of alike)
      found.get(person)?.lookalikes.push(...alike.filter((other) => other !== person).map(({ rows }) => rows[0]));
  return [...found.values()];
}

/** Replays each plan to the day. One that cannot be replayed joins those that cannot be read. */
export function participantsOn(company: CompanyPlans, day: Day, observe?: (entry: Entry) => void): Participants {
  const unreadable = [...company.unreadable];
  const plans = company.plans.flatMap((planFile): ReplayedPlan[] => {
    const plan = planOn(planFile.plan, day);
    try {
      within(planFile, () => refuseImpossible(planOn(plan, undefined)));
      return [{ ...planFile, plan, ledger: within(planFile, () => replay(plan, { until: day, observe })) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push({ file: planFile.file, problems: error.problems });
      return [];
    }
  });
  return { all: byCompany(plans).flatMap(participantsIn), plans, unreadable: unreadable.map(unreadPlan) };
}

export function personRow({ holdings }: Participant): PersonRow {
  const { under, account } = holdings.at(-1) ?? holdings[0];
  const balances = holdings.map((each) => balancesOf(each.account));
  const sum = (...fields: (keyof Balances)[]): Shares =>
    sumShares(balances, (each) => sumShares(fields, (field) => each[field]));
  const distinct = (wordsOf: (holding: Holding) => string): string => [...new Set(holdings.map(wordsOf))].join("、");
  const left = holdings.findLast((each) => each.account.left)?.account.left;
  return {
    key: { file: under.file, id: account.holder.id },
    name: account.holder.name,
    ids: distinct((each) => each.account.holder.id),
    title: account.holder.title ?? "",
    plans: distinct((each) => each.under.plan.plan.title),
    left: left ? `${left.date} ${reasonLabel(left.reason).zh}` : "",
    granted: sum("granted"),
    held: sum("unvested", "vested"),
    exercised: sum("exercised"),
    lost: sum("forfeited", "cancelled"),
  };
}

export function unnamedRemarks({ plans }: Participants): string[] {
  return plans.flatMap(({ plan, ledger }) => {
    const unnamed = sumShares([...ledger.books.keys()].flatMap(unnamedGroups), ({ people }) => people);
    return unnamed > 0 ? [`“${plan.plan.title}”另有 ${grouped(unnamed)} 人次未列名，上传名册后即可查到。`] : [];
  });
}
