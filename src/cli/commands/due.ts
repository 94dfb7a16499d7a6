import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { tellProblems } from "../command.ts";
import { calendarOption, dayOption, fileArgument } from "../options.ts";
import { lastWritten, printingCommand } from "../printing.ts";

export const dueCommand = printingCommand({
  usage: "due <plans>",
  summary: text("列出已逾期和即将到期的事项", "List what is overdue and what comes next"),
  formats: ["text", "json", "ics", "xlsx"],
  options: (yargs, say) =>
    yargs
      .positional("plans", fileArgument(say("计划文件，或存放计划的文件夹", "A plan file, or a folder of them")))
      .options({
        "as-of": { ...dayOption(say("截至日，通常是今天", "The day, usually today")), demandOption: true as const },
        calendar: calendarOption(say),
      }),
  async run(args, context) {
    const { due } = await import("../../actions/due.ts");
    const { dueData, dueIcs, dueText, dueWorkbook } = await import("../../reports/due.ts");
    const { host, lang } = context;
    const agenda = await due(host, args.plans, args);
    const write = {
      text: () => dueText(agenda, lang),
      json: () => toJson(dueData(agenda, lang)),
      ics: () => dueIcs(agenda, lang, lastWritten(args.out)),
      xlsx: async () => (await import("../../writers/xlsx.ts")).writeWorkbook(dueWorkbook(agenda, lang)),
    };
    const problems = agenda.unreadable.flatMap((plan) => plan.problems);
    tellProblems(context, new InputError(problems));
    return { content: await write[args.format](), code: problems.length > 0 ? 2 : 0 };
  },
});
