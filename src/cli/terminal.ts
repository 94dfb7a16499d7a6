import type { Lang } from "../messages/text.ts";
import type { Terminal } from "./command.ts";

/** `--lang`, then the locale's variables, then what the system says, which is all that Windows gives. */
export function languageOf(argv: readonly string[], env: NodeJS.ProcessEnv): Lang {
  const asked = / --lang[ =](zh|en)(?= )/.exec(` ${argv.join(" ")} `)?.[1];
  const locale =
    asked ||
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    (process.platform === "linux" ? "" : Intl.DateTimeFormat().resolvedOptions().locale);
  return locale.startsWith("zh") ? "zh" : "en";
}

export function wantsColour(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  return isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
}

export function processTerminal(argv: readonly string[]): Terminal {
  // A reader that stops early, such as `head`, is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = 2;
  });
  return {
    lang: languageOf(argv, process.env),
    colour: wantsColour(process.stdout.isTTY, process.env),
    out: (output) => process.stdout.write(output),
    err: (line) => process.stderr.write(`${line}\n`),
  };
}
