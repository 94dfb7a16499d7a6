import { posix } from "node:path";
import type { RosterReading } from "../editor/protocol.ts";
import { gridOf } from "../editor/views/grid.ts";
import { safePaths } from "../host/file-names.ts";
import { siblingPath } from "../host/paths.ts";
import { refuse, refuseAny } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { Attachments } from "../plan/read/attachments.ts";
import { readRoster } from "../plan/read/roster.ts";
import { definition, dereference, labelOf } from "../plan/schema.ts";
import { grouped } from "../values/format.ts";
import { sumShares } from "../values/shares.ts";
import type { WorkingFolder } from "./folder.ts";

const EXTENSIONS = ["csv", "tsv", "txt", "xlsx", "xlsm", "xls"];

/** Keeps an uploaded roster, ratings or closures file beside its plan, and gives the name for the plan to use. */
export function attach(folder: WorkingFolder, plan: string, uploaded: string, bytes: Uint8Array): string {
  const { name, ext } = posix.parse(uploaded);
  const extension = ext.slice(1).toLowerCase();
  if (!EXTENSIONS.includes(extension))
    refuse(text("请选择 Excel、CSV 或文本文件。", "Choose an Excel, CSV or text file."));
  const kept = folder.adopt(posix.join(posix.dirname(plan), ...safePaths([{ name: [name], extension }])), bytes);
  return posix.basename(kept);
}

/** What a roster says, whatever the state of the plan that names it. */
export async function rosterReading(folder: WorkingFolder, plan: string, name: string): Promise<RosterReading> {
  const files = new Attachments(async (file) => ({ file, bytes: folder.read(siblingPath(plan, file)) }));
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
  return {
    summary: `读到 ${grouped(people.length)} 人，获授数量合计 ${grouped(sumShares(people, ({ quantity }) => quantity))}。`,
    grids: [gridOf("名册", titles, rows)],
    remarks: files.notes.map(({ zh }) => zh),
  };
}
