import { CHINEXT_LOCKUP_NOTICE, EXERCISE_REVIEW, OPTION_CANCELLATION, REPURCHASE_REVIEW } from "../law/filings.ts";
import { ifInForce, inForce } from "../law/provision.ts";
import { THE_PLAN } from "../law/sources.ts";
import { balancesOf } from "../ledger/account.ts";
import type { Book } from "../ledger/ledger.ts";
import { text } from "../messages/text.ts";
import { isEsop } from "../plan/grants.ts";
import type { Instrument, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { namesEveryone } from "../plan/people.ts";
import { addDays, type Day, earliest } from "../values/day.ts";
import { grouped } from "../values/format.ts";
import { sumShares } from "../values/shares.ts";
import { byEvent, type Duty, idsOf, tradingDaysAfter } from "./duty.ts";
import type { History } from "./history.ts";

const ACTS: Record<Instrument, [string, string]> = {
  option: ["行权", "exercise"],
  "restricted-stock": ["解除限售", "release"],
  "restricted-stock-2": ["归属", "vesting"],
  esop: ["解锁", "unlocking"],
};

/** Each assessment and window, and what has been lost and waits to be dealt with. */
export function trancheDuties(plan: Plan, history: History, asOf: Day): Duty[] {
  return [
    ...[...history.ledger.books.values()].flatMap((book) => [
      ...(book.terminated ? [] : book.schedule.flatMap((_, index) => dutiesOf(plan, history, book, index, asOf))),
      ...waiting(plan, history, book, asOf),
    ]),
    ...cancellations(plan, history),
  ];
}

function dutiesOf(plan: Plan, { ledger, expired }: History, book: Book, index: number, asOf: Day): Duty[] {
  const { grant, accounts } = book;
  const window = book.windows[index];
  if (!window || book.cancelledTranches.has(index)) return [];
  const { opens, closes } = window;
  const assessed = ledger.assessments.find((each) => each.grant === grant && each.tranche === index);
  const held = sumShares(accounts, ({ lots }) => (lots[index]?.unvested ?? 0) + (lots[index]?.vested ?? 0));
  const isLeft = held > 0 || (!namesEveryone(grant) && !assessed?.outcome.payout.isZero());
  const [label, [zhAct, enAct]] = [grantLabel(plan, grant), ACTS[grant.award.instrument]];
  const about = (zh: string, en: string): Pick<Duty, "of" | "title"> => ({
    of: [...idsOf(grant), index + 1],
    title: text(`${label.zh}第 ${index + 1} 期：${zh}`, `${en}: tranche ${index + 1} of ${label.en}`),
  });

  const duties: Duty[] = [];
  const year = book.schedule[index]?.year;
  if (year !== undefined && !assessed && (isLeft || expired.get(grant)?.has(index)))
    duties.push({
      kind: "assess",
      ...about(`审议 ${year} 年度的${zhAct}条件是否成就`, `Decide the conditions for ${year}`),
      source: isEsop(plan) ? THE_PLAN : inForce(EXERCISE_REVIEW, opens).citation,
      from: opens,
      deadline: closes,
      recording: byEvent("assessment", grant, { year }),
    });
  const unlocking = isEsop(plan) && plan.company.board === "chinext" && ifInForce(CHINEXT_LOCKUP_NOTICE, opens);
  if (unlocking)
    duties.push({
      kind: "announce-unlocking",
      step: opens,
      ...about("公告锁定期届满", "Announce that the lock-up has ended"),
      ...tradingDaysAfter(plan, addDays(opens, -1), unlocking),
    });
  if (!isLeft) return duties;
  const reminder = { source: THE_PLAN, isReminder: true, recording: byEvent("exercise", grant) };
  duties.push({
    kind: "window-opens",
    ...about(`${zhAct}期开始`, `The window for ${enAct} opens`),
    ...reminder,
    deadline: opens,
  });
  if (closes || opens < asOf)
    duties.push({
      kind: "window-closes",
      ...(closes
        ? about(`在窗口期内办理${zhAct}`, `Finish the ${enAct} in its window`)
        : about(`办理${zhAct}`, "Unlock")),
      ...reminder,
      from: opens,
      deadline: closes,
      remark: namesEveryone(grant) ? text(`尚余 ${grouped(held)}`, `${grouped(held)} left`) : undefined,
    });
  return duties;
}

function waiting(plan: Plan, { forfeitedSince }: History, { grant, accounts }: Book, asOf: Day): Duty[] {
  const owing = accounts.filter((account) => balancesOf(account).forfeited > 0);
  if (owing.length === 0) return [];
  const shares = grouped(sumShares(owing, (account) => balancesOf(account).forfeited));
  const { zh, en } = grantLabel(plan, grant);
  const common = { of: idsOf(grant), from: earliest(owing.map((account) => forfeitedSince.get(account))) };
  return [
    isEsop(plan)
      ? {
          kind: "dispose-recovered",
          ...common,
          title: text(
            `${zh}：出售或重新分配已收回的 ${shares} 股`,
            `Sell or reallocate ${shares} recovered shares: ${en}`,
          ),
          source: THE_PLAN,
          recording: byEvent("sale", grant),
        }
      : {
          kind: "repurchase",
          ...common,
          title: text(`${zh}：及时审议回购 ${shares} 股`, `Resolve promptly to repurchase ${shares} shares: ${en}`),
          source: inForce(REPURCHASE_REVIEW, asOf).citation,
          recording: byEvent("repurchase", grant),
        },
  ];
}

function cancellations(plan: Plan, { lapses }: History): Duty[] {
  const hasOptions = plan.awards.some(({ instrument }) => instrument === "option");
  return [...lapses].map(([date, shares]) => ({
    kind: "cancel",
    of: [date],
    title: text(
      `及时${hasOptions ? "注销" : "作废"} ${date} 失效的权益 ${grouped(shares)} 并公告`,
      `Promptly cancel the ${grouped(shares)} that lapsed on ${date}, and announce it`,
    ),
    source: hasOptions ? inForce(OPTION_CANCELLATION, date).citation : THE_PLAN,
    from: date,
    step: date,
  }));
}
