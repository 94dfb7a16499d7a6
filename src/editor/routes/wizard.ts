import * as v from "valibot";
import { blobOf } from "../../formats/bytes.ts";
import { safePaths } from "../../host/file-names.ts";
import type { Path } from "../../messages/problem.ts";
import { isRecord, shapeAt } from "../../plan/schema.ts";
import { requireDay } from "../../values/parse.ts";
import { textOf, type Value, valueIn } from "../edits.ts";
import { UNNAMED_PLAN } from "../wizard/paths.ts";
import { propose } from "../wizard/proposal.ts";
import { rosterTemplate } from "../wizard/roster-template.ts";
import { blockLines } from "../yaml/render.ts";
import { VALUE } from "./inputs.ts";
import { route } from "./route.ts";

/** A file reads best in the order of the field reference, whatever the order of the answers. */
function inSchemaOrder(data: Value, path: Path = []): Value {
  const value = valueIn(data, path) ?? null;
  if (Array.isArray(value)) return value.map((_, index) => inSchemaOrder(data, [...path, index]));
  if (!isRecord(value)) return value;
  const order = Object.keys(shapeAt(data, path).properties ?? {});
  const names = Object.keys(value).sort((a, b) => order.indexOf(a) - order.indexOf(b));
  return Object.fromEntries(names.map((name) => [name, inSchemaOrder(data, [...path, name])]));
}

export const WIZARD_ROUTES = {
  "POST proposal": route(v.object({ data: VALUE, reserveShare: v.string() }), ({ data, reserveShare }, host) =>
    propose(host, data, reserveShare),
  ),

  /** The name and text for "POST plan". */
  "POST plan-text": route(v.object({ data: VALUE }), async ({ data }) => {
    const title = textOf(valueIn(data, ["plan", "title"])).replace(/\s/g, "");
    const [file = UNNAMED_PLAN] = title ? safePaths([{ name: [title], extension: "yaml" }]) : [];
    return { file, text: `${blockLines(inSchemaOrder(data)).join("\n")}\n` };
  }),

  "GET roster-template": route(v.object({ today: v.string() }), async ({ today }, { offer }) => {
    const { writeWorkbook } = await import("../../writers/xlsx.ts");
    return offer({ name: "名册模板.xlsx", content: blobOf(await writeWorkbook(rosterTemplate(requireDay(today)))) });
  }),
};
