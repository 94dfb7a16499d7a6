import { type Path, startsWith } from "../../messages/problem.ts";

/** Also the id of the field's element. */
export function keyOf(path: Path): string {
  return `field/${path.map((step) => encodeURIComponent(step)).join("/")}`;
}

/** A note may have no field, and nothing may be revealed. */
export function isUnder(path: Path | undefined, prefix: Path): boolean {
  return path !== undefined && startsWith(path, prefix);
}
