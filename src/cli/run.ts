import yargs from "yargs";
import packageJson from "../../package.json" with { type: "json" };
import { InputError, refuse } from "../messages/problem.ts";
import { sentences, speaker, text } from "../messages/text.ts";
import { type Command, type ExitCode, type Terminal, tellProblems } from "./command.ts";
import { buildCommand } from "./commands/build.ts";
import { checkCommand } from "./commands/check.ts";
import { costCommand } from "./commands/cost.ts";
import { diffCommand } from "./commands/diff.ts";
import { dueCommand } from "./commands/due.ts";
import { explainCommand } from "./commands/explain.ts";
import { importCommand } from "./commands/import.ts";
import { initCommand } from "./commands/init.ts";
import { pageCommand } from "./commands/page.ts";
import { pricesCommand } from "./commands/prices.ts";
import { reportCommand } from "./commands/report.ts";
import { reviewCommand } from "./commands/review.ts";
import { rulesCommand } from "./commands/rules.ts";
import { serveCommand } from "./commands/serve.ts";
import { statusCommand } from "./commands/status.ts";
import { templatesCommand } from "./commands/templates.ts";
import { timelineCommand } from "./commands/timeline.ts";
import { YARGS_IN_CHINESE } from "./yargs-words.ts";

const COMMANDS: readonly Command[] = [
  initCommand,
  checkCommand,
  buildCommand,
  costCommand,
  timelineCommand,
  pricesCommand,
  statusCommand,
  reportCommand,
  dueCommand,
  diffCommand,
  reviewCommand,
  importCommand,
  pageCommand,
  serveCommand,
  templatesCommand,
  rulesCommand,
  explainCommand,
];

/** Runs one command line. Nothing is thrown: every failure becomes a message and an exit code. */
export async function runCommand(argv: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const say = speaker(terminal.lang);
  let code: ExitCode = 0;
  const parser = yargs()
    .scriptName("equiplan")
    .detectLocale(false)
    .updateStrings(terminal.lang === "zh" ? YARGS_IN_CHINESE : {})
    .version(packageJson.version)
    // A stock code or an id such as 0012 is text.
    .parserConfiguration({ "parse-numbers": false, "parse-positional-numbers": false, "dot-notation": false })
    .option("lang", {
      choices: ["zh", "en"],
      describe: say("提示所用的语言；默认随系统", "The language of messages; by default the system's"),
    })
    .alias("help", "h")
    .demandCommand(1, say("请给出一个命令。", "Give a command."))
    .recommendCommands()
    .strict()
    .fail((message, error) => {
      // yargs wraps what an option's reader throws, keeping only the English.
      if (error && error.name !== "YError") throw error;
      refuse(sentences(text(message, message), text("（用法见 equiplan --help）", "(See equiplan --help.)")));
    });
  for (const command of COMMANDS) {
    command.register(parser, terminal, (result) => {
      code = result;
    });
  }
  try {
    await parser.parseAsync([...argv], {}, (error, _args, help) => {
      if (help && !error) terminal.out(`${help}\n`);
    });
    return code;
  } catch (error) {
    if (error instanceof InputError) tellProblems(terminal, error);
    else
      terminal.err(
        say("equiplan 内部错误：", "Internal error in equiplan: ") +
          (process.env.EQUIPLAN_DEBUG && error instanceof Error ? error.stack : String(error)),
      );
    return 2;
  }
}
