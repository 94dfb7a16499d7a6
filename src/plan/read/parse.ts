import { Calendar } from "../../calendar/calendar.ts";
import { readClosures } from "../../calendar/closures-file.ts";
import { decodeText } from "../../formats/decode.ts";
import { LIMITS, refuseOversize } from "../../formats/limits.ts";
import {
  InputError,
  type Location,
  type Path,
  type Problem,
  refuse,
  refuseAny,
  startOf,
} from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { isCorporateAction } from "../ex-dates.ts";
import type { PlanFields } from "../generated/types.ts";
import { grantsOf } from "../grants.ts";
import type { Plan, PlanFile } from "../model.ts";
import { isRecord } from "../schema.ts";
import { consistencyProblems } from "../validate/consistency.ts";
import { readAmendments } from "./amendments.ts";
import { assemble } from "./assemble.ts";
import { Attachments, type ReadSibling } from "./attachments.ts";
import { convertValues } from "./convert.ts";
import { lostCharacterProblems, privateUseNotes } from "./names.ts";
import { readSource } from "./source.ts";
import { structureProblems } from "./structure.ts";

export interface PlanInput {
  /** The name under which places in the plan are reported. */
  file: string;
  bytes: Uint8Array;
  /** Reads a roster or another file that the plan names. */
  readSibling?: ReadSibling;
  /** Exchange closures beyond those that equiplan and the plan know. */
  closures?: readonly Day[];
}

const FORMAT = 1;

/** Reads a plan, or throws an `InputError` with everything that is wrong with it. */
export async function parsePlan({ file, bytes, readSibling, closures = [] }: PlanInput): Promise<PlanFile> {
  refuseOversize(file, bytes.length, LIMITS.planBytes);
  const source = readSource(decodeText(bytes, file), file);
  const attachments = new Attachments(readSibling);
  const locate = (path: Path): Location => attachments.locate(path) ?? source.locate(path);
  refuseAny(located(formatProblems(source.data, file), locate));

  let exDates: Day[] | undefined;
  const read = async (data: unknown, slips: readonly Problem[] = []): Promise<Plan> => {
    const { converted, problems } = convertValues(data);
    refuseAny([...slips, ...structureProblems(data), ...problems]);
    const fields = converted as PlanFields;
    const planClosures =
      fields.calendar &&
      (await attachments.read(["calendar"], fields.calendar, (input) => readClosures(input.bytes, input.file)));
    const calendar = new Calendar([...closures, ...(planClosures || [])]);
    const { plan, problems: rowProblems } = await assemble(fields, calendar, attachments);
    refuseAny([...rowProblems, ...attachments.problems, ...lostCharacterProblems(plan), ...consistencyProblems(plan)]);
    if (namesPriceFile(plan)) {
      // An amended version is read without the events.
      exDates ??= plan.events.filter(isCorporateAction).map(({ date }) => date);
      plan.fileFigures = await (await import("./price-files.ts")).readPriceFiles({ plan, data, attachments, exDates });
      refuseAny(attachments.problems);
    }
    return plan;
  };
  const placed = (error: unknown): never => {
    throw error instanceof InputError ? new InputError(located(error.problems, locate)) : error;
  };
  const plan = await read(source.data, source.problems).catch(placed);
  await readAmendments(plan, source, read).catch(placed);
  return {
    file,
    plan,
    sources: [...new Set([file, ...attachments.files])],
    locate,
    notes: [...privateUseNotes(plan, locate), ...groupBy(attachments.notes, ({ en }) => en).map(([note]) => note)],
  };
}

function namesPriceFile(plan: Plan): boolean {
  const ofGrants = grantsOf(plan).flatMap(({ averagesFrom, estimate, valuation }) => [
    averagesFrom,
    estimate?.volatilityFrom,
    valuation?.volatilityFrom,
  ]);
  return [plan.plan.averagesFrom, ...ofGrants].some(Boolean);
}

function formatProblems(data: unknown, file: string): Problem[] {
  if (!isRecord(data)) {
    refuse(
      text(
        "这不是计划文件。可以用 equiplan init 新建一份；Word 或 PDF 草案请用 equiplan review。",
        "This is not a plan file. Start one with equiplan init; for a Word or PDF draft, use equiplan review.",
      ),
      { location: startOf(file) },
    );
  }
  if (typeof data.format !== "string" || !(Number(data.format) > FORMAT)) return [];
  const message = text(
    `文件格式为 ${data.format}，而这个版本的 equiplan 只能读取格式 ${FORMAT}。请升级 equiplan。`,
    `The file is in format ${data.format}, but this equiplan reads format ${FORMAT}. Upgrade equiplan.`,
  );
  return [{ path: ["format"], message }];
}

/** Gives each problem its place, in the order of the file. One that an alias repeats is said once. */
function located(problems: readonly Problem[], locate: (path: Path) => Location): Problem[] {
  const placed = problems.map((problem) => ({ ...problem, location: problem.location ?? locate(problem.path ?? []) }));
  const files = [...new Set(placed.map(({ location }) => location.file))];
  const unique = new Map(
    placed.toReversed().map((problem) => [JSON.stringify([problem.location, problem.message.en]), problem]),
  );
  return [...unique.values()]
    .reverse()
    .sort(({ location: a }, { location: b }) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
}

/** Runs a calculation on a plan, and gives any problem that it raises a place in the file. */
export function within<T>(planFile: PlanFile, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(located(error.problems, planFile.locate)) : error;
  }
}
