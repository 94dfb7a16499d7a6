import { heldIn } from "../../ledger/account.ts";
import { type History, type Matter, ofKind } from "../../ledger/matters.ts";
import { replay } from "../../ledger/replay.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { namesEveryone } from "../../plan/people.ts";
import type { Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { dateText, type PlanContext, partName } from "./common.ts";
import { pastOf, recitedRuns, toldTogether } from "./earlier-steps.ts";
import { reserveUngranted } from "./grants/reserve.ts";
import { matterVariables } from "./matter.ts";

/** What is neither exercised nor lost at the end of a day, in that day's shares. */
function heldOn(plan: Plan, grants: readonly Grant[], day: Day): Shares {
  const { books } = replay(plan, { until: day });
  const accounts = grants.flatMap((grant) => books.get(grant)?.accounts ?? []);
  return sumShares(accounts, heldIn);
}

function grantsExercised({ entries }: Matter): Grant[] {
  return [...new Set(ofKind(entries, "exercised").map(({ account }) => account.grant))];
}

/** Shanghai's tables of what was granted before a day, and released, vested or exercised, each with what then remained. */
export function historyTables(context: PlanContext, history: History, date: Day) {
  const { plan } = context;
  const rows = recitedRuns(history, pastOf(context, date).isPast).flatMap((run) =>
    toldTogether(run).map((matter) => ({ matter, first: run[0].date, last: (run.at(-1) ?? matter).date })),
  );
  return {
    grants: rows.flatMap(({ matter }) => {
      if (matter.kind !== "grant" || !matter.grant) return [];
      const remaining = grouped(reserveUngranted(plan, matter.grant, matter.date));
      return [{ ...matterVariables(context, history.ledger, matter), remaining }];
    }),
    exercises: rows.flatMap(({ matter, first, last }) => {
      const grants = grantsExercised(matter);
      if (grants.length === 0) return [];
      return [
        {
          ...matterVariables(context, history.ledger, matter),
          until: last === first ? null : dateText(last),
          grantNames: grants.map((grant) => partName(context, grant)),
          remaining: grants.every(namesEveryone) ? grouped(heldOn(plan, grants, last)) : null,
        },
      ];
    }),
  };
}
