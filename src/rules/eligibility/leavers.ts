import { ESOP_PARTICIPANTS } from "../../law/esop.ts";
import { GRANTEE_BARS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { sentences, text } from "../../messages/text.ts";
import { grantedOn, isEsop } from "../../plan/grants.ts";
import { peopleOf } from "../../plan/identity.ts";
import type { EventOf, Grant, Holder, Plan } from "../../plan/model.ts";
import { grantLabel, personLabel, reasonLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer } from "../../plan/people.ts";
import { addDays, type Day } from "../../values/day.ts";
import { bars, departuresByPerson, endsEmployment, isBar } from "../departures.ts";
import { takenUp } from "../happenings.ts";
import { type RuleContext, under, type Verdict } from "../rule.ts";

type Departure = EventOf<"departure">;

/** Nobody receives a grant after they have left, died or become barred. */
export function judgeLeavers({ plan, happenings }: RuleContext): Verdict[] {
  return [...departuresByPerson(plan)].flatMap(([{ rows, grants }, departures]) =>
    rows.flatMap((row, index) => {
      const grant = grants[index];
      const granted = grant && grantedOn(grant);
      if (!granted) return [];
      const cause = obstacle(departures, granted);
      if (!cause) return [];
      // Leaving takes a person out of a first grant, unless the plan lets their rights go on.
      const isOut = takenUp(happenings(), row) === 0 || (!grant.reserve && happenings().problems.length > 0);
      return isOut ? [] : [judgeLeaver(plan, row, grant, granted, cause)];
    }),
  );
}

/** Nor does such a person take over from another. A director's or officer's quantity was approved by name. */
export function judgeRecipients({ plan, happenings }: RuleContext): Verdict[] {
  const departures = departuresByPerson(plan);
  return [...happenings().received].flatMap(([row, entries]) =>
    entries.flatMap(({ event, date }) => {
      const say = under(inForce(isEsop(plan) ? ESOP_PARTICIPANTS : GRANTEE_BARS, date));
      const [at, who] = [[...event.path, "to"], personLabel(row)];
      const cause = obstacle(departures.get(peopleOf(plan).of(row)) ?? [], addDays(date, 1));
      if (cause) {
        const why = reasonLabel(cause.reason);
        const message = text(
          `${who.zh}已于 ${cause.date} 发生异动（${why.zh}），不得于 ${date} 受让他人的权益。`,
          `${who.en} left or ceased to be eligible on ${cause.date} (${why.en}), and may not take over rights on ${date}.`,
        );
        return [say.fail(at, message, { related: [cause.path] })];
      }
      if (!isDirectorOrOfficer(row)) return [];
      const message = text(
        `${who.zh}是董事或高级管理人员，受让后的数量多于计划所披露的。请核实这在股东会的授权范围之内，且仍符合对该类人员的限额。`,
        `${who.en} is a director or an officer, and now has more than the plan disclosed. Confirm that the shareholders' mandate covers this, and that any limit on such people still holds.`,
      );
      return [say.warn(at, message)];
    }),
  );
}

/** The gravest thing that stands between a person and a grant of this day. */
function obstacle(departures: readonly Departure[], granted: Day): Departure | undefined {
  const before = departures.filter(({ date }) => date < granted);
  const sinceReturn = before.slice(before.findLastIndex(({ reason }) => reason === "rehired") + 1);
  return (
    before.find((departure) => bars(departure, granted) || isDeath(departure)) ??
    sinceReturn.findLast(endsEmployment) ??
    before.findLast(isBar)
  );
}

function isDeath({ reason }: Departure): boolean {
  return reason === "death-on-duty" || reason === "other-death";
}

function judgeLeaver(plan: Plan, row: Holder, grant: Grant, granted: Day, departure: Departure): Verdict {
  const say = under(inForce(isEsop(plan) ? ESOP_PARTICIPANTS : GRANTEE_BARS, granted));
  const [who, why, what] = [personLabel(row), reasonLabel(departure.reason), grantLabel(plan, grant)];
  const fact = text(
    `${who.zh}已于 ${departure.date} 发生异动（${why.zh}），却列入 ${granted} 的${what.zh}。`,
    `${who.en} left or ceased to be eligible on ${departure.date} (${why.en}), yet receives ${what.en} on ${granted}.`,
  );
  const details = { related: [departure.path] };
  if (isBar(departure) && !bars(departure, granted)) {
    const confirm = text(
      "时隔已逾 12 个月，请核实其资格已经恢复。",
      "Over 12 months lie between. Confirm that the bar has ended.",
    );
    return say.warn(row.path, sentences(fact, confirm), details);
  }
  const mend = isDeath(departure)
    ? text("请将其移出本次授予。", "Take them out of this grant.")
    : text(
        "请将其移出本次授予；授予前已恢复任职和资格的，请在 waivers 中说明。",
        "Take them out of this grant, or say in waivers that they were back and eligible by then.",
      );
  return say.fail(row.path, sentences(fact, mend), details);
}
