import { computed, signal } from "@preact/signals";
import { applyEdit, type Edit, isSame, type Value } from "../../editor/edits.ts";
import { asCorrection, changesFor, inEveryVersion, nextEvent, reachOf } from "../../editor/term-changes.ts";
import { amendedTerms, approvedOn, differences, isTerm } from "../../editor/terms.ts";
import { isUnder } from "./paths.ts";
import { data, edit, held, hold } from "./plan.ts";
import { today } from "./time.ts";

export const approval = computed(() => approvedOn(data.value, today()));
export const amended = computed(() => amendedTerms(data.value));
export const inForce = computed((): Value => amended.value.at(-1)?.after ?? data.value);

/** What the forms show: the terms in force, with the changes that wait to be confirmed. */
export const proposed = computed((): Value => held.value.reduce(applyEdit, inForce.value));
export const heldFields = computed(() => (held.value.length > 0 ? differences(inForce.value, proposed.value) : []));

/** The user is being asked what the held changes are. `next` is what they were about to do. */
export const confirming = signal<{ next?(): Promise<void> } | undefined>(undefined);

/** Does something that would leave the held changes behind, or first asks about them. */
export async function onceConfirmed(next: () => Promise<void>): Promise<void> {
  if (held.value.length > 0) confirming.value = { next };
  else await next();
}

/** Records are written at once. A change to an approved plan's terms is held until the user says what it is. */
export function editProtected(...edits: Edit[]): void {
  const isProtected = approval.value !== undefined || amended.value.length > 0 || held.value.length > 0;
  const mustWait = ({ path }: Edit): boolean =>
    isTerm(proposed.value, path) || held.value.some((earlier) => isUnder(path, reachOf(earlier)));
  if (isProtected && edits.some(mustWait))
    hold(edits, (all) => isSame(all.reduce(applyEdit, inForce.value), inForce.value));
  else edit(...edits.flatMap((each) => inEveryVersion(data.value, each)));
}

/** The held changes as an event that takes effect on its date. */
export function heldAsAmendment(fields: { date: string; reason?: string }): Edit[] {
  const { date, ...rest } = fields;
  const value = { date, type: "amendment", changes: changesFor(data.value, held.value), ...rest };
  return [{ op: "set", path: nextEvent(data.value), value }];
}

export function heldAsCorrection(): Edit[] | undefined {
  return asCorrection(data.value, held.value);
}
