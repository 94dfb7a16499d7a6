import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { calendarOption, planArgument } from "../options.ts";
import { lastWritten, printingCommand } from "../printing.ts";

export const timelineCommand = printingCommand({
  usage: "timeline <plan>",
  summary: text(
    "列出期限、敏感期、可授予日和各期窗口",
    "List deadlines, blackouts, days for the grant and each window",
  ),
  formats: ["text", "json", "ics"],
  options: (yargs, say) => yargs.positional("plan", planArgument(say)).options({ calendar: calendarOption(say) }),
  async run(args, { host, lang }) {
    const { timeline } = await import("../../actions/timeline.ts");
    const { timelineIcs } = await import("../../reports/ics.ts");
    const { timelineData, timelineText } = await import("../../reports/timeline.ts");
    const { planFile, result } = await timeline(host, args.plan, args);
    const { plan } = planFile;
    const content =
      args.format === "ics"
        ? timelineIcs(plan, result, lang, lastWritten(args.out))
        : args.format === "json"
          ? toJson(timelineData(result, lang))
          : timelineText(plan, result, lang);
    return { content, notes: planFile.notes };
  },
});
