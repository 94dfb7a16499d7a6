import type { Problem } from "../../messages/problem.ts";
import { addMonths } from "../../values/day.ts";
import { isReport, lastDayOf, periodEnd, reportLabel } from "../cut-offs.ts";
import { grantsOf } from "../grants.ts";
import type { Grant, Plan } from "../model.ts";
import { at, unknownName } from "../problems.ts";

const LONGEST_REPORTING_MONTHS = 4;
const RESERVE_FIELDS = ["lateTranches", "lapsed", "grantBy", "sharedWith", "countFrom"] as const;

export function reserveProblems(plan: Plan): Problem[] {
  return grantsOf(plan).flatMap((grant) =>
    grant.reserve
      ? [...cutOffProblems(plan, grant), ...sharingProblems(plan, grant)]
      : RESERVE_FIELDS.filter((field) => grant[field]).map((field) =>
          at(
            [...grant.path, field],
            `${field} 仅用于预留。请删去，或加上 reserve: true。`,
            `${field} is for a reserve only. Remove it, or add reserve: true.`,
          ),
        ),
  );
}

/** A report that was out before the draft can only be a slip in the year. */
function cutOffProblems({ plan: { announced }, disclosures }: Plan, { path, grantBy, lateTranches }: Grant): Problem[] {
  const cutOffs = [
    { cutOff: grantBy, place: [...path, "grantBy", "year"] },
    { cutOff: lateTranches?.after, place: [...path, "lateTranches", "after", "year"] },
  ];
  return cutOffs.flatMap(({ cutOff, place }) => {
    if (!isReport(cutOff)) return [];
    const latest = lastDayOf(cutOff, disclosures) ?? addMonths(periodEnd(cutOff), LONGEST_REPORTING_MONTHS);
    if (latest >= announced) return [];
    const { zh, en } = reportLabel(cutOff);
    return at(
      place,
      `${zh}早于草案公告日 ${announced}。请核对年度。`,
      `The draft of ${announced} is later than ${en}. Check the year.`,
    );
  });
}

function sharingProblems({ awards }: Plan, { sharedWith, award, path }: Grant): Problem[] {
  if (sharedWith === undefined) return [];
  const place = [...path, "sharedWith"];
  if (sharedWith === award.id)
    return [
      at(place, "请填另一种激励工具的编号，而不是本工具的。", "Give the id of the other award, not of this one."),
    ];
  const others = awards.filter((other) => other !== award).map(({ id }) => id);
  return unknownName(place, sharedWith, others);
}
