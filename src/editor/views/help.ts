import type { Path } from "../../messages/problem.ts";
import type { Value } from "../edits.ts";
import { inOwnWords } from "../instruments.ts";
import { inPageWords } from "./wording.ts";

/** Sentences about how the file spells a value, which a form spells for the user. */
const FILE_SPELLING =
  /填 \[\][^。]*。|(?<=^|。)填 true。|以[^。]*为键(?:，如 \w+)?[，。]|键为[^。]*。|[^。]*(?:代号自定|字段路径|上一级|\{ from)[^。]*。|，如 [a-z][^。]*/g;

/** Sentences that say where a field applies, which is the only place where a form shows it. */
const WHERE_IT_APPLIES =
  /^(?:限制性股票和员工持股计划(?:适用|必填)。|仅员工持股计划填写。|国有控股公司(?:：|填写。)|期权和第二类限制性股票必填[。，]|仅用于限制性股票。)/;

/** A field's description in the schema, as a form shows it. */
export function helpFrom(description = "", data: Value = {}, path: Path = []): string {
  return inPageWords(
    inOwnWords(description.replace(FILE_SPELLING, "").replace(WHERE_IT_APPLIES, ""), data, path),
    data,
    path,
  );
}
