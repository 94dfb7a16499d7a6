import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { loadPlan } from "../../plan/read/load.ts";
import { unreadableReport } from "../../reports/findings/formats.ts";
import { checkPlan } from "../../rules/check.ts";
import type { FileReport } from "../../rules/finding.ts";
import { defineCommand, tellProblems } from "../command.ts";
import { calendarOption, dayOption, findingOptions, planArgument, printFindings } from "../options.ts";

export const check = defineCommand({
  usage: "check <plans..>",
  summary: text("对照法规检查计划", "Check plans against the law"),
  options: (yargs, say) =>
    yargs.positional("plans", { ...planArgument(say), array: true }).options({
      ...findingOptions(say),
      "as-of": dayOption(
        say("今天的日期；给出后，逾期未办的步骤判为不符合", "Today's date; with it, an overdue step fails"),
      ),
      calendar: calendarOption(say),
    }),
  async run(args, terminal) {
    const reports: FileReport[] = [];
    let unreadable = false;
    for (const file of args.plans) {
      try {
        reports.push(checkPlan(await loadPlan(file, args), args));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unreadable = true;
        tellProblems(terminal, error);
        if (args.format !== "text") reports.push(unreadableReport(file, error));
      }
    }
    const code = reports.length > 0 ? printFindings(reports, args, terminal) : 0;
    return unreadable ? 2 : code;
  },
});
