import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { ruleBook, ruleData, ruleList } from "../../reports/rule-book.ts";
import { CATALOGUE } from "../../reports/rule-catalogue.ts";
import { defineCommand } from "../command.ts";
import { choiceOption } from "../options.ts";

export const rules = defineCommand({
  usage: "rules",
  summary: text("列出全部规则", "List the rules"),
  options: (yargs, say) =>
    yargs.options({
      format: choiceOption(
        say("输出格式；markdown 为完整的规则手册", "Output format; markdown is the whole rule book"),
        ["text", "json", "markdown"],
      ),
    }),
  async run({ format }, { lang, out }) {
    const all = CATALOGUE.flatMap((subject) => subject.rules);
    out(
      format === "json"
        ? toJson({ rules: all.map((rule) => ruleData(rule, lang)) })
        : format === "markdown"
          ? ruleBook(lang)
          : ruleList(lang),
    );
    return 0;
  },
});
