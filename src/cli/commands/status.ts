import { text } from "../../messages/text.ts";
import { calendarOption, dayOption, planArgument, textOption } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const statusCommand = printingCommand({
  usage: "status <plan>",
  summary: text("重放事件，列出各人在某日的余额", "Replay the events and show everyone's position on a day"),
  formats: ["text", "json", "xlsx"],
  options: (yargs, say) =>
    yargs.positional("plan", planArgument(say)).options({
      "as-of": dayOption(
        say("截至日；默认为最后一个事件或授予之日", "The day; by default that of the last event or grant"),
      ),
      from: dayOption(
        say("另列出自该日起的变动，供定期报告使用", "Add the movements from this day, for a periodic report"),
      ),
      holder: textOption(say("只看该工号，并逐步列出计算过程", "Show one id only, with each step of the working")),
      calendar: calendarOption(say),
    }),
  async run(args, { host, lang }) {
    const { status } = await import("../../actions/status.ts");
    const { statementJson, statementText, statementWorkbook } = await import("../../reports/statement.ts");
    const { planFile, result } = await status(host, args.plan, args);
    const content =
      args.format === "xlsx"
        ? await (await import("../../writers/xlsx.ts")).writeWorkbook(statementWorkbook(planFile.plan, result, lang))
        : (args.format === "json" ? statementJson : statementText)(result, lang);
    return { content, notes: planFile.notes };
  },
});
