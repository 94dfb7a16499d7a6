import { signal } from "@preact/signals";
import type { Path } from "../../messages/problem.ts";
import { stepOf } from "../form/layout.ts";
import { keyOf } from "./paths.ts";

/** `start`, `review`, or the id of one of a plan's steps or results. */
export const view = signal("start");

/** The field last gone to. Whatever hides it opens. */
export const revealed = signal<Path | undefined>(undefined);

export function show(id: string): void {
  view.value = id;
  revealed.value = undefined;
  requestAnimationFrame(() => document.querySelector<HTMLElement>("main h1")?.focus());
}

function elementFor(path: Path): HTMLElement | null {
  return document.getElementById(keyOf(path)) ?? (path.length > 1 ? elementFor(path.slice(0, -1)) : null);
}

export function goToField(path: Path): void {
  view.value = stepOf(path).id;
  revealed.value = [...path];
  requestAnimationFrame(() => {
    const element = elementFor(path);
    const target =
      element?.querySelector<HTMLElement>("input, select, textarea") ?? element?.querySelector("button") ?? element;
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "nearest" });
  });
}
