import type { Path } from "../../messages/problem.ts";
import type { Value } from "../edits.ts";
import { inPageWords } from "./wording.ts";

/** Sentences about how the file spells a value, which a form spells for the user. */
const FILE_SPELLING =
  /填 \[\][^。]*。|填 true。|以[^。]*为键(?:，如 \w+)?[，。]|键为[^。]*。|[^。]*(?:代号自定|字段路径|上一级|\{ from)[^。]*。|，如 [a-z][^。]*/g;

/** A field's description in the schema, as a form shows it. */
export function helpFrom(description = "", data: Value = {}, path: Path = []): string {
  return inPageWords(description.replace(FILE_SPELLING, ""), data, path);
}
