import { formatPath, startsWith } from "../messages/problem.ts";
import { sentences, text } from "../messages/text.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { placeOfChange, planAt, planOn } from "../plan/versions.ts";
import type { Day } from "../values/day.ts";
import type { Verdict } from "./rule.ts";

const ACTS_OF_GRANT = ["granted", "registered", "price"];

/** The version that governs the act that a verdict is about. Undefined for a verdict on the terms themselves. */
function governing(plan: Plan, { at }: Verdict): Plan | undefined {
  const event = at[0] === "events" ? plan.events.find(({ path }) => path[1] === at[1]) : undefined;
  if (event) return planAt(plan, event);
  if (at[2] !== "grants" || !ACTS_OF_GRANT.includes(String(at[4]))) return undefined;
  const grant = grantsOf(plan).find(({ path }) => path[1] === at[1] && path[3] === at[3]);
  return planOn(plan, grant && grantedOn(grant));
}

/** Whether the award or grant that a verdict is about had been granted before a day. */
function wasGrantedUnder(plan: Plan, { at }: Verdict, day: Day): boolean {
  const isAbout = ({ path, award }: Grant): boolean => startsWith(at, at[2] === "grants" ? path : award.path);
  return grantsOf(plan).some((grant) => isAbout(grant) && (grantedOn(grant) ?? day) < day);
}

const keyOf = ({ at, status, message }: Verdict): string => `${formatPath(at)} ${status} ${message.en}`;

/**
 * One rule's verdicts on an amended plan. Each act is judged under the terms of its day. The terms are judged as they
 * now stand, and a breach that an amendment has ended is only a warning, unless a grant had been made on those terms.
 */
export function acrossVersions(plan: Plan, judge: (version: Plan) => Verdict[]): Verdict[] {
  const onActs: Verdict[] = [];
  const onTermsOf = (version: Plan): Verdict[] =>
    judge(version).filter((verdict) => {
      const ofAct = governing(plan, verdict);
      if (ofAct === version) onActs.push(verdict);
      return !ofAct;
    });
  if (!plan.amendments) return judge(plan);

  const ended: Verdict[] = [];
  let standing = new Map(onTermsOf(plan).map((verdict) => [keyOf(verdict), verdict]));
  for (const amendment of plan.amendments) {
    const { date } = amendment.event;
    const next = new Map(
      onTermsOf(amendment.after).map((verdict) => {
        const amended = {
          ...verdict,
          at: placeOfChange(amendment, verdict.at) ?? verdict.at,
          message: sentences(text(`${date} 变更后：`, `As amended on ${date}:`), verdict.message),
        };
        return [keyOf(verdict), standing.get(keyOf(verdict)) ?? amended];
      }),
    );
    const since = text(`该条款已于 ${date} 变更。`, `That was amended on ${date}.`);
    for (const [key, verdict] of standing) {
      if (verdict.status !== "fail" || next.has(key)) continue;
      const status = wasGrantedUnder(plan, verdict, date) ? "fail" : "warn";
      ended.push({ ...verdict, status, message: sentences(verdict.message, since) });
    }
    standing = next;
  }
  return [...ended, ...standing.values(), ...onActs];
}
