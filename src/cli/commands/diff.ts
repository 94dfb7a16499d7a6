import { extensionOf } from "../../host/paths.ts";
import { text } from "../../messages/text.ts";
import { FORMATS_OF_FINDINGS, findingOptions, findingsPrintout } from "../findings.ts";
import { calendarOption, dayOption, fileArgument, textOption } from "../options.ts";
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
        templates: textOption(
          say(
            "--out 为 .docx 时，修订稿所用的自有模板文件夹",
            "Your own templates, for the revised draft that --out FILE.docx writes",
          ),
        ),
      }),
  async run(args, context) {
    const { comparisonData } = await import("../../reports/comparison.ts");
    const { diff } = await import("../../actions/diff.ts");
    const comparison = await diff(context.host, args.old, args.new, args);
    const style = { ...args, quiet: args.quiet ?? true };
    const printout = findingsPrintout([comparison.report], style, context, comparisonData(comparison, context.lang));
    if (extensionOf(args.out ?? "") !== "docx") return printout;
    const { revisedDraft } = await import("../../actions/revised-draft.ts");
    const content = await revisedDraft(context.host, comparison, args);
    // The findings still have to be seen, since they set the exit code.
    for (const piece of typeof printout.content === "string" ? [printout.content] : printout.content)
      context.out(String(piece));
    return { ...printout, content };
  },
});
