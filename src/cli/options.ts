import type { Options, PositionalOptions } from "yargs";
import { expandWildcards } from "../disk/wildcards.ts";
import { listOf, type Speaker } from "../messages/text.ts";
import type { Day } from "../values/day.ts";
import { parseDate, Unreadable } from "../values/parse.ts";

/** Given twice, an option takes its last value. */
export function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? (value.at(-1) as T) : value;
}

type Argument = PositionalOptions & { type: "string"; demandOption: true };

export function wordArgument(describe: string): Argument {
  return { type: "string", demandOption: true, describe };
}

/** Like a bad date, a wildcard that fits several files is passed on for `defineCommand` to refuse. */
function oneFile(typed: string | string[]): string {
  const files = expandWildcards(last(typed));
  if (files.length === 1) return files[0] as string;
  const { zh, en } = listOf(files);
  return new Unreadable(
    `“${typed}”对应多个文件：${zh}。请指明其中一个。`,
    `"${typed}" fits several files: ${en}. Name one.`,
  ) as unknown as string;
}

export function fileArgument(describe: string): Argument & { coerce: typeof oneFile } {
  return { ...wordArgument(describe), coerce: oneFile };
}

export function fileOption(describe: string): ReturnType<typeof textOption> {
  return { ...textOption(describe), coerce: oneFile };
}

export function textOption(
  describe: string,
): Options & { type: "string"; coerce: (value: string | string[]) => string } {
  return { type: "string", requiresArg: true, coerce: last<string>, describe };
}

/** yargs would reduce a thrown error to its English, so a bad date is passed on for `defineCommand` to refuse. */
export function dayOption(describe: string): Options & { coerce: (value: string | string[]) => Day } {
  return { type: "string", requiresArg: true, coerce: (value) => parseDate(last(value)) as Day, describe };
}

export function choiceOption<Choice extends string>(
  describe: string,
  choices: readonly [Choice, ...Choice[]],
): Options & { coerce: (value: Choice | Choice[]) => Choice; default: Choice } {
  return { type: "string", requiresArg: true, choices, default: choices[0], coerce: last<Choice>, describe };
}

export function planArgument(say: Speaker): ReturnType<typeof fileArgument> {
  return fileArgument(say("计划文件（YAML 或 JSON）", "The plan file, YAML or JSON"));
}

export function plansArgument(say: Speaker): Argument & { array: true; coerce: (typed: string[]) => string[] } {
  return { ...planArgument(say), array: true, coerce: (typed) => typed.flatMap(expandWildcards) };
}

export function draftArgument(say: Speaker): ReturnType<typeof fileArgument> {
  return fileArgument(say("草案（DOCX、PDF、Markdown 或文本）", "The draft: DOCX, PDF, Markdown or text"));
}

export function calendarOption(say: Speaker): ReturnType<typeof textOption> {
  return fileOption(
    say("补充休市日的文本文件，每行一个日期", "A text file of further exchange closures, one date a line"),
  );
}
