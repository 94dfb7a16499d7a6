import type { ArgumentsCamelCase, Argv } from "yargs";
import { oneLine } from "../formats/printable.ts";
import { describeProblem, type InputError, refuse } from "../messages/problem.ts";
import { type Lang, type Speaker, speaker, type Text, text } from "../messages/text.ts";
import { Unreadable } from "../values/parse.ts";

/** 0: nothing fails. 1: a rule fails. 2: could not run. */
export type ExitCode = 0 | 1 | 2;

export interface Terminal {
  lang: Lang;
  /** Whether results may be coloured. */
  colour: boolean;
  /** Results. */
  out(output: string): void;
  /** Progress and errors, one line at a time. */
  err(line: string): void;
}

export interface Definition<Args> {
  /** As yargs reads it: `check <plans..>`. */
  usage: string;
  summary: Text;
  options(yargs: Argv, say: Speaker): Argv<Args>;
  /** Imports what is slow to load here, not at the top of its file: `check` must start quickly. */
  run(args: ArgumentsCamelCase<Args>, terminal: Terminal): Promise<ExitCode>;
}

export interface Command {
  register(yargs: Argv, terminal: Terminal, done: (code: ExitCode) => void): void;
}

export function defineCommand<Args>({ usage, summary, options, run }: Definition<Args>): Command {
  return {
    register(yargs, terminal, done) {
      yargs.command(
        usage,
        summary[terminal.lang],
        (inner) => options(inner, speaker(terminal.lang)),
        async (args) => {
          for (const value of Object.values(args)) if (value instanceof Unreadable) refuse(value.message);
          done(await run(args, terminal));
        },
      );
    },
  };
}

export function tell(terminal: Terminal, notes: readonly Text[]): void {
  for (const note of notes) terminal.err(oneLine(note[terminal.lang]));
}

const MOST_PROBLEMS_SHOWN = 100;

export function tellProblems(terminal: Terminal, { problems }: InputError): void {
  for (const problem of problems.slice(0, MOST_PROBLEMS_SHOWN))
    terminal.err(oneLine(describeProblem(problem, terminal.lang)));
  const more = problems.length - MOST_PROBLEMS_SHOWN;
  if (more > 0) tell(terminal, [text(`另有 ${more} 处错误。`, `There are ${more} more errors.`)]);
}
