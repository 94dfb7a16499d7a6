import { refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { grantedOn, scheduleOf, statedPrice } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { grantIn, planOn } from "../plan/versions.ts";
import type { Day } from "../values/day.ts";
import { type Valuation, valueAtGrant } from "./valuation.ts";

/** A grant is valued once, under the terms of its own day. A later change against the holder is disregarded (CAS 11). */
export function valueAsGranted(plan: Plan, grant: Grant): Valuation {
  if (!plan.amendments) return valueAtGrant(plan, grant);
  const version = planOn(plan, grantedOn(grant));
  return { ...valueAtGrant(version, grantIn(version, grant)), grant };
}

/** Says where an amendment after the grant touches what the grant was valued on. */
export function modificationNotes(plan: Plan, grant: Grant, asOf: Day): Text[] {
  const { zh, en } = grantLabel(plan, grant);
  return (plan.amendments ?? []).flatMap(({ event: { date, path }, before, after }) => {
    if (date > asOf || date <= (grantedOn(grant) ?? date)) return [];
    const differ = (of: (each: Grant) => unknown): boolean =>
      String(of(grantIn(before, grant))) !== String(of(grantIn(after, grant)));
    if (differ((each) => scheduleOf(each).map(({ share }) => share)))
      refuse(
        text(
          `${date} 的变更重新划分了${zh}的各期比例，equiplan 不计算此类修改之后的费用。截至日可取在该日之前。`,
          `The amendment of ${date} divides ${en} into other tranches, and equiplan does not account for that. A day before it can be trued up.`,
        ),
        { path },
      );
    if (!differ((each) => [statedPrice(each), ...scheduleOf(each).map(({ from, to }) => [from, to])])) return [];
    return text(
      `${zh}的价格或期限已于 ${date} 变更，费用仍按授予日的条款计算。变更对持有人有利的，须另行确认增加的公允价值。`,
      `The price or the periods of ${en} were amended on ${date}, and its cost still follows the terms as granted. If the change favours the holders, the added fair value must be booked apart.`,
    );
  });
}
