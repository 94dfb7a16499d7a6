import { check } from "../../actions/check.ts";
import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { unreadableReport } from "../../reports/findings/formats.ts";
import type { FileReport } from "../../rules/finding.ts";
import { tellProblems } from "../command.ts";
import { FORMATS_OF_FINDINGS, findingOptions, findingsPrintout } from "../findings.ts";
import { calendarOption, dayOption, plansArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const checkCommand = printingCommand({
  usage: "check <plans..>",
  summary: text("对照法规检查计划", "Check plans against the law"),
  formats: FORMATS_OF_FINDINGS,
  options: (yargs, say) =>
    yargs.positional("plans", plansArgument(say)).options({
      ...findingOptions(say),
      "as-of": dayOption(
        say("今天的日期；给出后，逾期未办的步骤判为不符合", "Today's date; with it, an overdue step fails"),
      ),
      calendar: calendarOption(say),
    }),
  async run(args, context) {
    const reports: FileReport[] = [];
    let unreadable = false;
    for (const file of args.plans) {
      try {
        reports.push(await check(context.host, file, args));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unreadable = true;
        tellProblems(context, error);
        if (args.format !== "text") reports.push(unreadableReport(file, error));
      }
    }
    const printout = reports.length > 0 ? findingsPrintout(reports, args, context) : { content: "" };
    return unreadable ? { ...printout, code: 2 } : printout;
  },
});
