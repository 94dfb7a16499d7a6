import { existsSync } from "node:fs";
import { timeline } from "../../actions/timeline.ts";
import { readInput } from "../../disk/read.ts";
import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { timelineIcs } from "../../reports/ics.ts";
import { timelineData, timelineText } from "../../reports/timeline.ts";
import { calendarOption, planArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const timelineCommand = printingCommand({
  usage: "timeline <plan>",
  summary: text(
    "列出期限、敏感期、可授予日和各期窗口",
    "List deadlines, blackouts, days for the grant and each window",
  ),
  formats: ["text", "json", "ics"],
  options: (yargs, say) => yargs.positional("plan", planArgument(say)).options({ calendar: calendarOption(say) }),
  async run(args, { host, lang }) {
    const { planFile, result } = await timeline(host, args.plan, args);
    const { plan } = planFile;
    // The calendar file of the last run tells which events have moved or gone.
    const previous = (): string | undefined =>
      args.out && existsSync(args.out) ? new TextDecoder().decode(readInput(args.out)) : undefined;
    const content =
      args.format === "ics"
        ? timelineIcs(plan, result, lang, previous())
        : args.format === "json"
          ? toJson(timelineData(result, lang))
          : timelineText(plan, result, lang);
    return { content, notes: planFile.notes };
  },
});
