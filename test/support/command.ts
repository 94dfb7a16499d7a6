import { runCommand } from "../../src/cli/run.ts";
import { languageOf } from "../../src/cli/terminal.ts";

/** Runs a command line in this process. */
export async function equiplan(...argv) {
  let [stdout, stderr] = ["", ""];
  const code = await runCommand(argv, {
    lang: languageOf(argv, { LANG: "C" }),
    colour: false,
    out: (output) => {
      stdout += output;
    },
    err: (line) => {
      stderr += `${line}\n`;
    },
  });
  return { code, stdout, stderr };
}
