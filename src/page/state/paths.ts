import type { Path } from "../../messages/problem.ts";

/** Also the id of the field's element. */
export function keyOf(path: Path): string {
  return `field/${path.map((step) => encodeURIComponent(step)).join("/")}`;
}

export function startsWith(path: Path | undefined, prefix: Path): boolean {
  return path !== undefined && prefix.every((step, index) => step === path[index]);
}
