import { text } from "../../messages/text.ts";
import { draftArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const importCommand = printingCommand({
  usage: "import <draft>",
  summary: text("从现成的草案读出计划文件", "Read a plan file from an existing draft"),
  keepsExisting: true,
  options: (yargs, say) => yargs.positional("draft", draftArgument(say)),
  async run({ draft }, { host }) {
    const { importPlan } = await import("../../actions/import.ts");
    const { yaml, missing } = await importPlan(host, draft);
    const lead = text("以下内容未能从草案读出，请补齐：", "These were not read from the draft. Fill them in:");
    return { content: yaml, notes: [lead, ...missing] };
  },
});
