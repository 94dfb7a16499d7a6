import * as v from "valibot";
import { safePaths } from "../../host/file-names.ts";
import type { NamedBytes } from "../../host/host.ts";
import { baseName, extensionOf, siblingPath, withoutExtension } from "../../host/paths.ts";
import { refuse, refuseAny } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { Attachments } from "../../plan/read/attachments.ts";
import { readRoster } from "../../plan/read/roster.ts";
import { definition, dereference, labelOf } from "../../plan/schema.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { RosterReading } from "../protocol.ts";
import { gridOf } from "../views/grid.ts";
import { adoptFile, type WorkingFolder } from "../working-folder.ts";
import { uploaded } from "./inputs.ts";
import { route } from "./route.ts";

const EXTENSIONS = ["csv", "tsv", "txt", "xlsx", "xlsm", "xls"];

/** Keeps an uploaded roster, ratings or closures file beside its plan, and gives the name for the plan to use. */
async function attach(folder: WorkingFolder, plan: string, { file, bytes }: NamedBytes): Promise<string> {
  const extension = extensionOf(file);
  if (!EXTENSIONS.includes(extension))
    refuse(text("请选择 Excel、CSV 或文本文件。", "Choose an Excel, CSV or text file."));
  const [name = ""] = safePaths([{ name: [withoutExtension(baseName(file))], extension }]);
  return baseName(await adoptFile(folder, siblingPath(plan, name), bytes));
}

/** What a roster says, whatever the state of the plan that names it. */
async function rosterReading(folder: WorkingFolder, plan: string, name: string): Promise<RosterReading> {
  const files = new Attachments(async (file) => ({ file, bytes: await folder.read(siblingPath(plan, file)) }));
  const people = (await files.readTable([], name, readRoster)) ?? [];
  refuseAny(files.problems);
  const columns = Object.entries(definition("AllocationRow").properties ?? {})
    .filter(([field]) => people.some((person) => field in person))
    .map(([field, shape]) => ({ field, shape: dereference(shape) }));
  const rows = people.map((person: Record<string, unknown>) =>
    columns.map(({ field, shape }) =>
      shape.enum && person[field] ? labelOf(shape, String(person[field])) : person[field],
    ),
  );
  const titles = columns.map(({ field, shape }) => shape.title ?? field);
  const total = sumShares(people, ({ quantity }) => quantity);
  return {
    total,
    summary: `读到 ${grouped(people.length)} 人，获授数量合计 ${grouped(total)}。`,
    grids: [gridOf("名册", titles, rows)],
    remarks: files.notes.map(({ zh }) => zh),
  };
}

export const ATTACHMENT_ROUTES = {
  "POST attachment": route(
    v.object({ plan: v.string(), file: v.file() }),
    async ({ plan, file }, { folder }) => ({ name: await attach(folder, plan, await uploaded(file)) }),
    { status: 201 },
  ),

  "GET roster": route(v.object({ plan: v.string(), name: v.string() }), ({ plan, name }, { folder }) =>
    rosterReading(folder, plan, name),
  ),
};
