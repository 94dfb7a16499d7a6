import { signal } from "@preact/signals";
import type { Path } from "../../messages/problem.ts";
import { tabOf } from "../form/layout.ts";
import { planForm } from "./plan-form.ts";

/** The id of one of `SCREENS`. */
export const view = signal("start");

export function show(id: string): void {
  view.value = id;
  planForm.revealed.value = undefined;
  requestAnimationFrame(() => document.querySelector<HTMLElement>("main h1")?.focus());
}

export function goToField(path: Path): void {
  view.value = tabOf(path).id;
  planForm.reveal(path);
}
