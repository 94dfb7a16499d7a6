import { text } from "../../messages/text.ts";
import { loadPlan } from "../../plan/read/load.ts";
import { toJson } from "../../reports/columns.ts";
import { timelineIcs } from "../../reports/ics.ts";
import { timelineData, timelineText } from "../../reports/timeline.ts";
import { soundTimeline } from "../../timeline/sound-timeline.ts";
import { defineCommand, tell } from "../command.ts";
import { calendarOption, choiceOption, planArgument } from "../options.ts";

export const timeline = defineCommand({
  usage: "timeline <plan>",
  summary: text(
    "列出期限、敏感期、可授予日和各期窗口",
    "List deadlines, blackouts, days for the grant and each window",
  ),
  options: (yargs, say) =>
    yargs.positional("plan", planArgument(say)).options({
      format: choiceOption(say("输出格式；ics 可导入日历", "Output format; ics is for a calendar"), [
        "text",
        "json",
        "ics",
      ]),
      calendar: calendarOption(say),
    }),
  async run(args, terminal) {
    const planFile = await loadPlan(args.plan, args);
    const { plan } = planFile;
    const { lang } = terminal;
    const result = soundTimeline(planFile);
    tell(terminal, planFile.notes);
    terminal.out(
      args.format === "json"
        ? toJson(timelineData(result, lang))
        : (args.format === "ics" ? timelineIcs : timelineText)(plan, result, lang),
    );
    return 0;
  },
});
