import type { CompanyPlans } from "../../actions/company.ts";
import { type Balances, balancesOf, heldIn } from "../../ledger/account.ts";
import type { Entry } from "../../ledger/entries.ts";
import { ofKind } from "../../ledger/matters.ts";
import { taxCautions } from "../../ledger/tax.ts";
import { INSTRUMENT_WORDS } from "../../ledger/words.ts";
import { describeEntry } from "../../ledger/working.ts";
import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { grantedOn, isPaidUp } from "../../plan/grants.ts";
import { rowKey } from "../../plan/linked.ts";
import { grantLabel, INSTRUMENT_LABELS, personLabel, reasonLabel } from "../../plan/names.ts";
import { isSamePlan } from "../../plan/same-plan.ts";
import { compareDays, type Day, yearOf } from "../../values/day.ts";
import { grouped, yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { Grid } from "../protocol.ts";
import { gridOf } from "../views/grid.ts";
import {
  type Holding,
  type Participant,
  type Participants,
  type PersonKey,
  type PersonRow,
  participantsOn,
  personRow,
} from "./people.ts";
import type { UnreadPlan } from "./plans.ts";

export interface HoldingView {
  title: string;
  facts: string;
  balances: { label: string; shown: string }[];
  tranches: Grid;
}

export interface PersonView extends PersonRow {
  holdings: HoldingView[];
  history: { date: Day; grant: string; message: string }[];
  taxes: Grid;
  /** Under which plans and ids to look for papers. */
  places: (PersonKey & { title: string })[];
  remarks: string[];
  unreadable: UnreadPlan[];
}

interface Own extends Holding {
  entries: Entry[];
}

function labelOf({ under: { plan }, account }: Holding): string {
  return `${plan.plan.title} ${grantLabel(plan, account.grant).zh}`;
}

function holdingView(own: Own): HoldingView {
  const { under, account, entries } = own;
  const { instrument } = account.grant.award;
  const { act, lapse, balances: words } = INSTRUMENT_WORDS[instrument];
  const { schedule, windows, price } = under.ledger.bookOf(account);
  const [balances, granted] = [balancesOf(account), grantedOn(account.grant)];
  const rows = account.lots.map((lot, tranche) => {
    const window = windows[tranche];
    const period = window && `${window.opens} ${window.closes ? `至 ${window.closes}` : "起"}`;
    return [
      `第 ${tranche + 1} 期`,
      String(schedule[tranche]?.year ?? "—"),
      period ? period + (window.provisional ? "（暂定）" : "") : "未定",
      lot.planned,
      lot.unvested,
      lot.vested,
      sumShares(ofKind(entries, "exercised"), ({ parts }) => parts[tranche] ?? 0),
      sumShares(ofKind(entries, "lost"), (lost) => (lost.tranche === tranche ? lost.quantity : 0)),
    ];
  });
  const lost = isPaidUp(instrument) ? `不得${act}` : `已${lapse}`;
  const fields = (Object.keys(words) as (keyof Balances)[]).filter(
    (field) => field !== "forfeited" || isPaidUp(instrument),
  );
  return {
    title: labelOf(own),
    facts: [
      INSTRUMENT_LABELS[instrument].zh,
      granted ? `授予日 ${granted}` : "尚未授予",
      ...(price ? [`现行价格 ${yuan(price)} 元`] : []),
    ].join("，"),
    balances: fields.map((field) => ({ label: words[field], shown: grouped(balances[field]) })),
    tranches: gridOf(
      "各期（获授为调整前的数量）",
      ["批次", "考核年度", `${act}期`, words.granted, words.unvested, words.vested, words.exercised, lost],
      rows,
    ),
  };
}

function taxesOf(holdings: readonly Own[]): Grid {
  const rows = holdings.flatMap((own) =>
    ofKind(own.entries, "exercised").flatMap(({ date, quantity, tax, account }) => {
      if (!tax) return [];
      const figures = tax.known
        ? [tax.income, tax.yearIncome, tax.tax, tax.provisional ? "暂定" : ""]
        : ["", "", "", "无法计算，原因见“经过”"];
      const { act } = INSTRUMENT_WORDS[account.grant.award.instrument];
      return [{ date, cells: [date, labelOf(own), act, quantity, ...figures] }];
    }),
  );
  return gridOf(
    "个人所得税（元）",
    ["日期", "授予", "事项", "数量", "所得", "本年累计所得", "应扣缴", "备注"],
    rows.sort((a, b) => compareDays(a.date, b.date)).map(({ cells }) => cells),
  );
}

/** A year's tax is added up only over plans that name each other, and sharing a folder is not that. */
function taxRemarks(holdings: readonly Own[]): string[] {
  const yearsOf = ({ entries }: Own): number[] =>
    ofKind(entries, "exercised").flatMap(({ date, tax }) => (tax ? [yearOf(date)] : []));
  const taxed = holdings.filter((own) => yearsOf(own).length > 0);
  const apart = taxed.flatMap((own) =>
    taxed
      .filter(
        ({ under }) => under !== own.under && !own.under.plan.linked?.some(({ plan }) => isSamePlan(plan, under.plan)),
      )
      .filter((other) => yearsOf(other).some((year) => yearsOf(own).includes(year)))
      .map(
        ({ under }) =>
          `“${own.under.plan.plan.title}”的个税未累计同一年度在“${under.plan.plan.title}”下的所得，可能偏低。请在前者的“其他计划”中列出后者的文件。`,
      ),
  );
  return [...new Set([...apart, ...taxed.flatMap(({ under }) => taxCautions(under.plan).map(({ zh }) => zh))])];
}

/** A departure is recorded plan by plan, so one is easily missed. */
function departureRemarks(holdings: readonly Own[]): string[] {
  const left = holdings.find(({ account }) => account.left)?.account.left;
  if (!left) return [];
  return holdings
    .filter(
      ({ account }) => !account.left && heldIn(account) > 0 && (grantedOn(account.grant) ?? left.date) <= left.date,
    )
    .map(
      (own) =>
        `已记录此人于 ${left.date} ${reasonLabel(left.reason).zh}，但“${labelOf(own)}”下没有记录，权益仍按在职计算。`,
    );
}

function findIn({ all }: Participants, { file, id }: PersonKey, day: Day): Participant {
  const person = all.find(({ holdings }) =>
    holdings.some(({ under, account }) => under.file === file && account.holder.id === id),
  );
  if (!person)
    refuse(text(`截至 ${day}，${file} 中没有工号 ${id}。`, `On ${day}, ${file} has nobody with the id ${id}.`));
  return person;
}

export function personOn(company: CompanyPlans, key: PersonKey, day: Day): PersonView {
  // Who the person is can be told only once every plan is replayed, and keeping everyone's entries is too much.
  const rows = new Set(
    findIn(participantsOn(company, day), key, day).holdings.map(({ account }) => rowKey(account.holder)),
  );
  const entries: Entry[] = [];
  const participants = participantsOn(
    company,
    day,
    (entry) => rows.has(rowKey(entry.account.holder)) && entries.push(entry),
  );
  const person = findIn(participants, key, day);
  const holdings = person.holdings.map((own) => ({
    ...own,
    entries: entries.filter(({ account }) => account === own.account),
  }));
  const places = holdings.map(({ under, account }) => ({
    file: under.file,
    id: account.holder.id,
    title: under.plan.plan.title,
  }));
  return {
    ...personRow(person),
    unreadable: participants.unreadable,
    holdings: holdings.map(holdingView),
    history: holdings
      .flatMap((own) =>
        own.entries.map((entry) => ({ date: entry.date, grant: labelOf(own), message: describeEntry(entry).zh })),
      )
      .sort((a, b) => compareDays(a.date, b.date)),
    taxes: taxesOf(holdings),
    places: [...new Map(places.map((place) => [`${place.file}\n${place.id}`, place])).values()],
    remarks: [
      ...departureRemarks(holdings),
      ...taxRemarks(holdings),
      ...person.lookalikes.map((row) => `${personLabel(row).zh}可能是同一人，未合并。在名册中填写证件号码即可确定。`),
    ],
  };
}
