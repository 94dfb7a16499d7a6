import { refuseImpossible } from "../ledger/replay.ts";
import { listOf, type Text, text } from "../messages/text.ts";
import { firstGrantsOf, grantedOn, grantsOf } from "../plan/grants.ts";
import type { Plan } from "../plan/model.ts";
import { namesEveryone } from "../plan/people.ts";
import { planOn } from "../plan/versions.ts";
import { isCentralStatePlan } from "../rules/rule.ts";
import { timelineOf } from "../timeline/timeline.ts";
import { addMonths, type Day, earliest, latest } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { approvalDuties, meetingResultDuties } from "./approval.ts";
import { authorityDuties } from "./authorities.ts";
import { disclosureDuties } from "./disclosures.ts";
import { type Duty, idOf, inField, type Recording } from "./duty.ts";
import { grantDuties } from "./grants.ts";
import { historyUntil } from "./history.ts";
import { PAPERS, papersFor } from "./papers.ts";
import { trancheDuties } from "./tranches.ts";

/** `open` can be done now, and `upcoming` is not yet at hand or is already set for a later day. */
export type DueStatus = "overdue" | "open" | "upcoming";

export interface DueItem extends Pick<Duty, "kind" | "title" | "source" | "from" | "deadline" | "remark"> {
  /** Unique in its plan, and the same from one day to the next. */
  id: string;
  status: DueStatus;
  /** The later day for which the file has it. */
  planned: Day | undefined;
  /** Its day lies in a year whose closures are not known. */
  provisional: boolean;
  papers: string[];
  action: Recording;
}

export interface Due {
  items: DueItem[];
  notes: Text[];
}

/** As an item of `done`, it stands for every announcement and filing that had arisen by its date. */
const EVERYTHING = "all";

/** What one plan still calls for on a day. */
export function dueOn(anyVersion: Plan, asOf: Day): Due {
  refuseImpossible(planOn(anyVersion, undefined));
  const plan = planOn(anyVersion, asOf);
  const history = historyUntil(plan, asOf);
  // The steps to the meeting can no longer be taken once it has been acted on. `check` asks for their dates.
  const isPastApproval =
    firstGrantsOf(plan).some((grant) => history.ledger.isGranted(grant, asOf)) ||
    [...history.ledger.books.values()].every(({ terminated }) => terminated);
  const duties = [
    ...(isPastApproval ? [] : approvalDuties(plan)),
    ...meetingResultDuties(plan),
    ...grantDuties(plan, asOf),
    ...trancheDuties(plan, history, asOf),
    ...disclosureDuties(plan, history, asOf),
    ...authorityDuties(plan, history),
  ];
  const items = groupBy(duties, idOf).flatMap((alike) => alike.flatMap((duty) => itemOf(plan, duty, asOf)).slice(0, 1));
  return { items, notes: notesOn(plan, items) };
}

function itemOf(plan: Plan, duty: Duty, asOf: Day): DueItem[] {
  const { kind, title, source, from, deadline, remark, step } = duty;
  const id = idOf(duty);
  const papers = papersFor(kind, plan);
  const paper = step !== undefined && papers[0] ? { step, id: papers[0] } : undefined;
  const done = plan.done ?? [];
  const swept = duty.recording
    ? undefined
    : latest(done.map(({ item, date }) => (item === EVERYTHING ? date : undefined)));
  const recorded = earliest([
    duty.recorded,
    paper && plan.records?.[paper.step]?.papers?.[paper.id]?.date,
    ...done.map(({ item, date }) => (item === id ? date : undefined)),
    swept && (from ?? deadline ?? asOf) <= swept ? swept : undefined,
  ]);
  const isPast = deadline !== undefined && deadline < asOf;
  if ((recorded && recorded <= asOf) || (duty.isReminder && isPast)) return [];
  const isFarOff = deadline !== undefined && deadline > addMonths(asOf, 1);
  const isAhead = recorded !== undefined || (from ? from > asOf : duty.isReminder === true || isFarOff);
  const day = deadline ?? from;
  return [
    {
      id,
      kind,
      title,
      source,
      from,
      deadline,
      remark,
      papers,
      status: isPast ? "overdue" : isAhead ? "upcoming" : "open",
      planned: recorded,
      provisional: day !== undefined && !plan.calendar.knows(day),
      action:
        duty.recording ??
        (paper ? inField("records", paper.step, "papers", paper.id, "date") : { type: "done", item: id }),
    },
  ];
}

function notesOn(plan: Plan, items: readonly DueItem[]): Text[] {
  const strays = listOf(
    (plan.done ?? [])
      .map(({ item }) => item)
      .filter((item) => item !== EVERYTHING && !Object.hasOwn(PAPERS, item.replace(/:.*/s, ""))),
  );
  const notes: (Text | false)[] = [
    strays.en !== "" &&
      text(
        `done 中的 ${strays.zh} 不是事项编号，未起作用。`,
        `In done, ${strays.en} is no item's id and has no effect.`,
      ),
    grantsOf(plan).some((grant) => grantedOn(grant) && !namesEveryone(grant)) &&
      text(
        "有未列名的人员，其待回购或待注销的数量未列出。请提供名册（roster）。",
        "Some people are not named, so what is to be repurchased or cancelled of theirs is not listed. Give a roster.",
      ),
    isCentralStatePlan(plan) &&
      !items.some(({ kind }) => kind === "report-year") &&
      text(
        "每年年报披露后须向集团报告；在 disclosures 中填入年报日期后即列出期限。",
        "A report to the group follows each annual report. It is listed once disclosures has that report's date.",
      ),
  ];
  return [...timelineOf(plan).notes, ...notes.filter((note) => note !== false)];
}
