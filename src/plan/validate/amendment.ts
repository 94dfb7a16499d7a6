import { formatPath, type Path, type Problem, startsWith } from "../../messages/problem.ts";
import { factorUntil } from "../adjustments.ts";
import { grantedOn, grantsOf } from "../grants.ts";
import type { Amendment, Grant, Plan } from "../model.ts";
import { grantLabel } from "../names.ts";
import { at } from "../problems.ts";
import { grantIn } from "../versions.ts";

const TERMS = [
  "plan",
  "awards",
  "performance",
  "shortfall",
  "leavers",
  "interest",
  "esop",
  "adjustment",
  "conventions",
  "wording",
];
const GRANT_RECORDS = ["granted", "registered", "registrationClose", "lapsed"] as const;

/** What no amendment can do: change a record, the plan's frame, or what people have already been given. */
export function amendmentProblems(amendment: Amendment): Problem[] {
  const { event, changes, before, after } = amendment;
  const placeOf = (path: Path): Path =>
    changes.find((change) => startsWith(path, change.path) || startsWith(change.path, path))?.place ?? event.path;
  const record = (place: Path, field: string): Problem =>
    at(
      place,
      `${field} 是事实记录，不是计划条款，不能通过变更修改。记录有误的，请直接改正。`,
      `${field} is a record, not a term, so no amendment changes it. If it is wrong, correct it where it stands.`,
    );
  const records = changes.flatMap(({ path, place }) =>
    !TERMS.includes(String(path[0])) || startsWith(path, ["performance", "results"])
      ? record(place, formatPath(path))
      : [],
  );
  if (after.plan.announced !== before.plan.announced)
    records.push(record(placeOf(["plan", "announced"]), "plan.announced"));
  if (records.length > 0) return records;
  if (frameOf(before) !== frameOf(after))
    return [
      at(
        placeOf(["awards"]),
        "变更不能增删激励工具或授予，也不能改动其编号、种类和顺序。不再授予的请记为终止；新增的请另立计划文件。",
        "An amendment cannot add, remove, rename or reorder awards and grants, or change an instrument. Record a termination, or start another plan file.",
      ),
    ];
  // Results are facts, whichever terms they are held against.
  if (after.performance) after.performance.results = before.performance?.results;
  return grantsOf(after).flatMap((grant) => [
    ...GRANT_RECORDS.filter((field) => String(grant[field]) !== String(grantIn(before, grant)[field])).map((field) =>
      record(placeOf([...grant.path, field]), formatPath([...grant.path, field])),
    ),
    ...sizeProblems(amendment, grant, placeOf(grant.path)),
  ]);
}

function frameOf({ awards }: Plan): string {
  return JSON.stringify(
    awards.map(({ id, instrument, grants }) => [
      id,
      instrument,
      grants.map((grant) => [grant.id, Boolean(grant.reserve)]),
    ]),
  );
}

function sizeOf({ quantity, holders }: Grant): string {
  return [quantity, ...holders.map((holder) => `${holder.id} ${holder.quantity}`).sort()].join();
}

function sizeProblems({ event, before }: Amendment, grant: Grant, place: Path): Problem[] {
  const old = grantIn(before, grant);
  if (sizeOf(old) === sizeOf(grant)) return [];
  const { zh, en } = grantLabel(before, old);
  const granted = grantedOn(old);
  if (granted && granted < event.date)
    return [
      at(
        place,
        `${zh}已于 ${granted} 授予，其数量和人员不能再通过变更修改。请记为放弃、人员异动或终止。`,
        `The quantity and people of ${en} were settled on ${granted}. Record a decline, a departure or a termination instead.`,
      ),
    ];
  if (factorUntil(before, old, event.date).eq(1)) return [];
  return [
    at(
      place,
      `此前已有送转、配股或缩股，${zh}的新数量既可能是调整前的，也可能是调整后的。减少的部分请记为放弃（decline）。`,
      `A corporate action has already scaled ${en}, so the new quantity could be before or after it. Record what is given up as a decline.`,
    ),
  ];
}
