import { text } from "../../messages/text.ts";
import { comparisonData } from "../../reports/comparison.ts";
import { FORMATS_OF_FINDINGS, findingOptions, findingsPrintout } from "../findings.ts";
import { calendarOption, dayOption, fileArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const diffCommand = printingCommand({
  usage: "diff <old> <new>",
  summary: text(
    "列出两版计划的差异、审议权限和禁止的变更",
    "Say what changed, who must approve it and what is forbidden",
  ),
  formats: FORMATS_OF_FINDINGS,
  options: (yargs, say) =>
    yargs
      .positional("old", fileArgument(say("变更前的计划文件", "The plan before the change")))
      .positional("new", fileArgument(say("变更后的计划文件", "The plan after the change")))
      .options({
        ...findingOptions(say),
        "as-of": dayOption(
          say(
            "变更的日期；早于股东会的，按尚未通过处理",
            "The day of the change; before the meeting, the plan is not yet approved",
          ),
        ),
        calendar: calendarOption(say),
      }),
  async run(args, context) {
    const { diff } = await import("../../actions/diff.ts");
    const comparison = await diff(context.host, args.old, args.new, args);
    const style = { ...args, quiet: args.quiet ?? true };
    return findingsPrintout([comparison.report], style, context, comparisonData(comparison, context.lang));
  },
});
