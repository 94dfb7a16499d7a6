import { type Balances, balancesOf } from "../../ledger/account.ts";
import { payoutText } from "../../ledger/assessment-working.ts";
import { capitalOn } from "../../ledger/capital/capital.ts";
import type { Entry } from "../../ledger/entries.ts";
import type { Book, Ledger } from "../../ledger/ledger.ts";
import { lastRecordedDay, refuseImpossible, replay } from "../../ledger/replay.ts";
import type { Tally } from "../../ledger/tally.ts";
import { INSTRUMENT_WORDS } from "../../ledger/words.ts";
import { describeEntry } from "../../ledger/working.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel, personLabel } from "../../plan/names.ts";
import { planOn } from "../../plan/versions.ts";
import type { Day } from "../../values/day.ts";
import { grouped, yuan } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { sumShares } from "../../values/shares.ts";
import type { Grid } from "../protocol.ts";
import { gridOf } from "../views/grid.ts";
import { effectOnPast } from "../views/past-events.ts";

export interface StepEffect {
  day: Day;
  /** Each figure of the ledger that differs at the end of the step's day. */
  ledger: Grid;
  /** What was recorded for later days, and now comes out differently. */
  later: Grid;
  /** How a holders' meeting voted. */
  motions: Grid;
  people: { who: string; message: string }[];
}

type Figure = [label: string, shown: string | undefined];

function figuresOf({ assessments }: Ledger, { grant, price, quantity, windows, accounts }: Book): Figure[] {
  const { act, balances: words } = INSTRUMENT_WORDS[grant.award.instrument];
  const balances = accounts.map(balancesOf);
  return [
    ["授予日", grant.granted],
    ["登记完成日", grant.registered],
    ["预留失效日", grant.lapsed],
    ["价格（元）", price && yuan(price)],
    ["调整后的总量", grouped(quantity)],
    ...windows.map(
      ({ opens, closes, provisional }, index): Figure => [
        `第 ${index + 1} 个${act}期`,
        `${opens} ${closes ? `至 ${closes}` : "起"}${provisional ? "（暂定）" : ""}`,
      ],
    ),
    ...assessments
      .filter((each) => each.grant === grant)
      .map(({ event, outcome }): Figure => [`${event.year} 年度公司层面比例`, payoutText(outcome.payout)]),
    ...(Object.keys(words) as (keyof Balances)[]).map(
      (field): Figure => [words[field], grouped(sumShares(balances, (each) => each[field]))],
    ),
  ];
}

function stateOn(anyVersion: Plan, day: Day) {
  const plan = planOn(anyVersion, day);
  const entries: Entry[] = [];
  const ledger = replay(plan, { until: day, observe: (entry) => entry.date === day && entries.push(entry) });
  const capital = capitalOn(plan, day).total;
  const figures = [
    ...[...ledger.books.values()].flatMap((book) =>
      figuresOf(ledger, book).map(([label, shown]) => ({ of: grantLabel(plan, book.grant).zh, label, shown })),
    ),
    { of: "公司", label: "股本总额", shown: capital === undefined ? "未知" : grouped(capital) },
  ];
  const changes = entries.map((entry) => {
    const { holder, grant } = entry.account;
    const among = ledger.books.size > 1 ? ` ${grantLabel(plan, grant).zh}` : "";
    return { who: personLabel(holder).zh + among, working: describeEntry(entry).zh };
  });
  return { figures, changes, meetings: ledger.meetings };
}

function motionsOf(meeting: Tally | undefined): Grid {
  const rows = (meeting?.motions ?? []).map(({ title, passed, ...units }) =>
    passed === undefined
      ? [title, "", "", "", "待表决"]
      : [title, units.for, units.against, units.abstain, passed ? "通过" : "未通过"],
  );
  return gridOf("表决结果（份额）", ["议案", "同意", "反对", "弃权", "结果"], rows);
}

/** What recording a step does. It refuses a step that cannot have happened, or that makes a later one impossible. */
export function effectOfStep(before: Plan, after: Plan, day: Day): StepEffect {
  refuseImpossible(planOn(after, undefined));
  const [was, is] = [stateOn(before, day), stateOn(after, day)];
  const old = new Map(was.figures.map(({ of, label, shown }) => [of + label, shown]));
  const rows = is.figures
    .filter(({ of, label, shown }) => shown !== old.get(of + label))
    .map(({ of, label, shown }) => [of, label, old.get(of + label) ?? "", shown ?? ""]);
  const known = new Set(was.changes.map(({ who, working }) => who + working));
  const added = is.changes.filter(({ who, working }) => !known.has(who + working));
  const last = lastRecordedDay(before);
  const later = last > day ? effectOnPast(before, after, last) : gridOf("", [], []);
  return {
    day,
    ledger: gridOf(`${day} 的台账`, ["授予", "项目", "记录前", "记录后"], rows),
    later: { ...later, rows: later.rows.filter(([date = ""]) => date > day) },
    motions: motionsOf(is.meetings.length > was.meetings.length ? is.meetings.at(-1) : undefined),
    people: groupBy(added, ({ who }) => who).map((own) => ({
      who: own[0].who,
      message: own.map(({ working }) => working).join(""),
    })),
  };
}
