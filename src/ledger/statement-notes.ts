import { sentences, type Text, text } from "../messages/text.ts";
import { enteredAs } from "../plan/ex-dates.ts";
import { grantLabel } from "../plan/names.ts";
import { namesEveryone } from "../plan/people.ts";
import { sharersOf } from "../plan/shared-reserves.ts";
import { whyDeadlineUnknown } from "../plan/undated-reports.ts";
import { lapsesAfter } from "../timeline/deadlines.ts";
import { addDays, type Day, earliest } from "../values/day.ts";
import { grouped } from "../values/format.ts";
import type { Ledger } from "./ledger.ts";
import { taxCautions } from "./tax.ts";

/** What a statement's figures leave out, and why some do not add up at first sight. */
export function statementNotes(ledger: Ledger, asOf: Day, from: Day | undefined): Text[] {
  return [
    ...ledger.doubtful.map(({ why }) => why),
    ...coverageNotes(ledger, asOf),
    ...reserveNotes(ledger, asOf),
    ...taxCautions(ledger.plan),
    ...exDateNotes(ledger),
    ...scalingNotes(ledger, from),
  ];
}

/** Those that bear on a period's movements. */
export function movementNotes(ledger: Ledger, to: Day): Text[] {
  return [...coverageNotes(ledger, to), ...reserveNotes(ledger, to), ...scalingNotes(ledger, to).slice(1)];
}

function coverageNotes(ledger: Ledger, asOf: Day): Text[] {
  return [...ledger.books.values()].flatMap(({ grant, accounts, windows }) => {
    const { zh, en } = grantLabel(ledger.plan, grant);
    const granted = ledger.isGranted(grant, asOf);
    const passed = windows.some(
      ({ provisional, opens, closes }) =>
        provisional && (ledger.plan.calendar.knows(opens) ? (closes ?? opens) : opens) <= addDays(asOf, 14),
    );
    return [
      (granted || !grant.reserve) &&
        !namesEveryone(grant) &&
        text(
          `${zh}有未列名的人员，其余额不在本表之内。请提供名册（roster）。`,
          `Some people in ${en} are not named, and their balances are not in these figures. Give a roster.`,
        ),
      !granted &&
        accounts.length > 0 &&
        text(
          `${zh}截至 ${asOf} 尚未授予，所列为拟授予数。`,
          `On ${asOf} ${en} had not been made; its figures are as proposed.`,
        ),
      granted &&
        windows.length === 0 &&
        text(
          `${zh}缺少登记完成日（registered），各期尚无起止日。`,
          `With no registration date, ${en} has no windows yet.`,
        ),
      passed &&
        text(
          `${zh}的部分起止日在已知的休市安排之外，为暂定。`,
          `Some window dates of ${en} lie beyond the known calendar and are provisional.`,
        ),
    ].filter((note) => note !== false);
  });
}

function reserveNotes(ledger: Ledger, asOf: Day): Text[] {
  return [...ledger.books.values()]
    .filter(({ grant, terminated }) => grant.reserve && !terminated && !ledger.isGranted(grant, asOf))
    .map(({ grant, terms, quantity }) => {
      const { zh, en } = grantLabel(ledger.plan, grant);
      const deadline = lapsesAfter(ledger.plan, terms);
      const shared = text(
        "该数量与另一种工具共用，须减去以另一种工具授予的部分。",
        "That is shared with another award, less whatever is granted as that.",
      );
      const lapsed = !grant.granted && earliest([grant.lapsed, deadline && addDays(deadline, 1)]);
      return lapsed && lapsed <= asOf
        ? text(`${zh}没有授予记录，自 ${lapsed} 起失效。`, `With no grant recorded, ${en} lapsed on ${lapsed}.`)
        : sentences(
            text(
              `${zh}尚有 ${grouped(quantity)} 未授予，不在余额之内。`,
              `${grouped(quantity)} of ${en} are not yet granted, and are not in the balances.`,
            ),
            sharersOf(ledger.plan, grant).length > 0 && shared,
            whyDeadlineUnknown(ledger.plan, terms),
          );
    });
}

function exDateNotes({ adjustments }: Ledger): Text[] {
  const dates = new Set(adjustments.flatMap(({ event }) => (enteredAs(event).length > 1 ? event.date : [])));
  return [...dates].map((date) =>
    text(
      `${date} 的几项派息、送转已合为一次权益分派：各项相加，先扣派息，再除以送转。`,
      `The distributions of ${date} are taken as one: their amounts add up, and cash comes off before bonus shares divide.`,
    ),
  );
}

function scalingNotes({ adjustments }: Ledger, from: Day | undefined): Text[] {
  if (adjustments.every(({ before, after }) => before.quantity === after.quantity)) return [];
  const balances = text(
    "“获授”是原始数量；其后各列含送转股、配股或缩股的调整，合计因此与之不同。",
    "Granted is the original quantity. The other balances include bonus shares, rights issues and consolidations, so they add up to another figure.",
  );
  const movements = text(
    "本期变动中的“调整”不含已失效、尚待回购或出售的股份所增减的数量；“本期回购或出售”则含有。",
    "Adjusted leaves out the change in shares that had lapsed and were waiting to be bought back. Bought back includes it.",
  );
  return from ? [balances, movements] : [balances];
}
