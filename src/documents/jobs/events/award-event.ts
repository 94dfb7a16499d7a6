import type { Entry, EntryOf } from "../../../ledger/entries.ts";
import type { Award, PlanEvent } from "../../../plan/model.ts";
import type { Day } from "../../../values/day.ts";
import { instrumentVariables, type PlanContext } from "../../variables/common.ts";

/** What one event, or one day's expiries, did to the accounts of one award. */
export interface AwardEvent {
  date: Day;
  event: PlanEvent | undefined;
  award: Award;
  entries: Entry[];
}

export function ofKind<Kind extends Entry["kind"]>(entries: readonly Entry[], kind: Kind): EntryOf<Kind>[] {
  return entries.filter((entry): entry is EntryOf<Kind> => entry.kind === kind);
}

/** 行权, 解除限售, 归属 or 解锁. */
export function actOf(context: PlanContext, { award }: AwardEvent): string {
  return instrumentVariables(context, award).terms.act;
}
