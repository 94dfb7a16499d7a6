import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { CATALOGUE } from "../../reports/rule-catalogue.ts";
import { printingCommand } from "../printing.ts";

export const rulesCommand = printingCommand({
  usage: "rules",
  summary: text("列出全部规则；markdown 格式为完整的规则手册", "List the rules; in Markdown, the whole rule book"),
  formats: ["text", "json", "markdown"],
  options: (yargs) => yargs,
  async run({ format }, { lang }) {
    const { ruleBook, ruleData, ruleList } = await import("../../reports/rule-book.ts");
    const all = CATALOGUE.flatMap((subject) => subject.rules);
    const content =
      format === "json"
        ? toJson({ rules: all.map((rule) => ruleData(rule, lang)) })
        : format === "markdown"
          ? ruleBook(lang)
          : ruleList(lang);
    return { content };
  },
});
