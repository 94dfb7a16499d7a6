import { runCommand } from "./run.ts";
import { processTerminal } from "./terminal.ts";

const argv = process.argv.slice(2);

void runCommand(argv, processTerminal(argv)).then((code) => {
  process.exitCode ||= code;
});
