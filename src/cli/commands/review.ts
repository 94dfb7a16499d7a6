import { refuseToReplace } from "../../disk/inputs.ts";
import { readInput } from "../../disk/read.ts";
import { writeAtomically } from "../../disk/write.ts";
import { text } from "../../messages/text.ts";
import { loadPlan } from "../../plan/read/load.ts";
import { defineCommand } from "../command.ts";
import { fileArgument, findingOptions, printFindings, textOption } from "../options.ts";

export const review = defineCommand({
  usage: "review <draft>",
  summary: text("审阅现成的草案：复算、比对并对照法规", "Review an existing draft against itself and the law"),
  options: (yargs, say) =>
    yargs
      .positional(
        "draft",
        fileArgument(say("草案（DOCX、PDF、Markdown 或文本）", "The draft: DOCX, PDF, Markdown or text")),
      )
      .options({
        ...findingOptions(say),
        plan: textOption(say("同时与这份计划文件核对", "Also hold the draft against this plan file")),
        annotate: textOption(
          say("另存一份带批注的 Word 文档", "Write a copy of a Word draft with the findings as comments"),
        ),
      }),
  async run(args, terminal) {
    if (args.annotate) refuseToReplace(args.annotate, [args.draft, args.plan ?? args.draft]);
    const input = { file: args.draft, bytes: readInput(args.draft) };
    const plan = args.plan ? await loadPlan(args.plan) : undefined;
    const { reviewDraft } = await import("../../review/review.ts");
    const { report, counts } = await reviewDraft(input, { plan });
    if (args.annotate) {
      const { annotateDocx } = await import("../../review/annotate.ts");
      writeAtomically(args.annotate, annotateDocx(input, report.findings, terminal.lang));
    }
    return printFindings([report], args, terminal, { counts });
  },
});
