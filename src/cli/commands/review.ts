import { text } from "../../messages/text.ts";
import { FORMATS_OF_FINDINGS, findingOptions, findingsPrintout } from "../findings.ts";
import { draftArgument, fileOption, textOption } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const reviewCommand = printingCommand({
  usage: "review <draft>",
  summary: text("审阅现成的草案：复算、比对并对照法规", "Review an existing draft against itself and the law"),
  formats: FORMATS_OF_FINDINGS,
  options: (yargs, say) =>
    yargs.positional("draft", draftArgument(say)).options({
      ...findingOptions(say),
      plan: fileOption(say("同时与这份计划文件核对", "Also hold the draft against this plan file")),
      annotate: textOption(
        say("另存一份带批注的 Word 文档", "Write a copy of a Word draft with the findings as comments"),
      ),
    }),
  async run(args, context) {
    const { review } = await import("../../actions/review.ts");
    const annotateIn = args.annotate ? context.lang : undefined;
    const { report, counts, annotated } = await review(context.host, args.draft, { plan: args.plan, annotateIn });
    if (args.annotate && annotated) context.save(args.annotate, annotated);
    return findingsPrintout([report], args, context, { counts });
  },
});
