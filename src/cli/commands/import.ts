import { readInput } from "../../disk/read.ts";
import { text } from "../../messages/text.ts";
import { defineCommand, tell } from "../command.ts";
import { fileArgument } from "../options.ts";

export const importCommand = defineCommand({
  usage: "import <draft>",
  summary: text("从现成的草案读出计划文件", "Print a plan file read from an existing draft"),
  options: (yargs, say) =>
    yargs.positional(
      "draft",
      fileArgument(say("草案（DOCX、PDF、Markdown 或文本）", "The draft: DOCX, PDF, Markdown or text")),
    ),
  async run(args, terminal) {
    const { importDraft } = await import("../../review/import.ts");
    const { yaml, missing } = await importDraft({ file: args.draft, bytes: readInput(args.draft) });
    terminal.out(yaml);
    tell(terminal, [
      text("以下内容未能从草案读出，请补齐：", "These were not read from the draft. Fill them in:"),
      ...missing,
    ]);
    return 0;
  },
});
