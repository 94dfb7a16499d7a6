import type { Options, PositionalOptions } from "yargs";
import type { Speaker } from "../messages/text.ts";
import { FINDING_FORMATS, type FindingFormat, type Formatter } from "../reports/findings/formats.ts";
import type { FileReport } from "../rules/finding.ts";
import { blocks } from "../rules/finding.ts";
import type { Day } from "../values/day.ts";
import { parseDate } from "../values/parse.ts";
import type { ExitCode, Terminal } from "./command.ts";

/** Given twice, an option takes its last value. */
export function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? (value.at(-1) as T) : value;
}

export function fileArgument(describe: string): PositionalOptions & { type: "string"; demandOption: true } {
  return { type: "string", demandOption: true, describe };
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

export function calendarOption(say: Speaker): ReturnType<typeof textOption> {
  return textOption(
    say("补充休市日的文本文件，每行一个日期", "A text file of further exchange closures, one date a line"),
  );
}

type Flag = { type: "boolean"; describe: string };

export function findingOptions(say: Speaker): {
  format: ReturnType<typeof choiceOption<FindingFormat>>;
  strict: Flag;
  quiet: Flag;
} {
  return {
    format: choiceOption(
      say("输出格式", "Output format"),
      Object.keys(FINDING_FORMATS) as [FindingFormat, ...FindingFormat[]],
    ),
    strict: {
      type: "boolean",
      describe: say("“需关注”和“缺资料”也以退出码 1 结束", "Also exit with 1 on warn or missing"),
    },
    quiet: {
      type: "boolean",
      describe: say("文本和 Markdown 中不列出符合的结果", "Leave passes out of text and Markdown"),
    },
  };
}

interface FindingArgs {
  format: FindingFormat;
  strict?: boolean;
  quiet?: boolean;
}

/** Prints findings as `findingOptions` ask, and gives the exit code. `more` goes into JSON beside `files`. */
export function printFindings(
  reports: readonly FileReport[],
  { format, strict = false, quiet }: FindingArgs,
  terminal: Terminal,
  more?: object,
): ExitCode {
  const formatter: Formatter = FINDING_FORMATS[format];
  terminal.out(formatter(reports, { lang: terminal.lang, colour: terminal.colour, strict, quiet }, more));
  return reports.some(({ findings }) => findings.some((finding) => blocks(finding, strict))) ? 1 : 0;
}
