import type { Problem } from "../../messages/problem.ts";
import { listOf } from "../../messages/text.ts";
import { grantedOn, grantsOf } from "../grants.ts";
import type { Plan } from "../model.ts";
import { at } from "../problems.ts";
import { DATED_IN_DATES } from "../records.ts";
import { voteProblems } from "./votes.ts";

const isDay = (key: string): boolean => /^\d{4}-\d\d-\d\d$/.test(key);

/** A key that is no step's, or a second place for one fact, would be dropped from the papers unseen. */
export function recordProblems(plan: Plan): Problem[] {
  const grantDays = grantsOf(plan).flatMap((grant) => grant.lapsed ?? grantedOn(grant) ?? []);
  const days: string[] = [...new Set([...grantDays, ...plan.events.map(({ date }) => date)])].sort();
  const known = listOf(["approval", ...days], 30);
  const { approval } = plan.records ?? {};
  const moved = (path: string[], field: string): Problem =>
    at(path, `请改填在 ${field}。`, `Give this in ${field} instead.`);
  return [
    ...Object.keys(plan.records ?? {})
      .filter((key) => key !== "approval" && !isDay(key))
      .map((key) =>
        at(
          ["records", key],
          `计划中没有“${key}”这一步骤。已有的是：${known.zh}。`,
          `The plan has no step "${key}". It has: ${known.en}.`,
        ),
      ),
    ...(approval?.board ? [moved(["records", "approval", "board"], "boardMeeting")] : []),
    ...(approval?.shareholders?.date ? [moved(["records", "approval", "shareholders", "date"], "dates.meeting")] : []),
    ...(["votesFor", "votesPresent"] as const)
      .filter((field) => approval?.shareholders?.motions?.plan?.[field] !== undefined)
      .map((field) => moved(["records", "approval", "shareholders", "motions", "plan", field], `meeting.${field}`)),
    ...Object.entries(DATED_IN_DATES)
      .filter(([id]) => approval?.papers?.[id]?.date)
      .map(([id, fields]) => moved(["records", "approval", "papers", id, "date"], `dates.${fields.at(-1)}`)),
    ...Object.entries(plan.records ?? {}).flatMap(([key, record]) =>
      (["insiders", "selfCheck"] as const)
        .filter((part) => key !== "approval" && record[part])
        .map((part) => moved(["records", key, part], `records.approval.${part}`)),
    ),
    ...voteProblems(plan),
    ...(plan.boardMeeting?.date ? [moved(["boardMeeting", "date"], "dates.board")] : []),
  ];
}
