import { didYouMean } from "../../messages/nearest.ts";
import { refuse } from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { ruleData, ruleExplanation } from "../../reports/rule-book.ts";
import { CATALOGUE, ruleInfo } from "../../reports/rule-catalogue.ts";
import { defineCommand } from "../command.ts";
import { choiceOption, fileArgument } from "../options.ts";

export const explain = defineCommand({
  usage: "explain <rule>",
  summary: text("说明一条规则及其依据", "Explain one rule and its sources"),
  options: (yargs, say) =>
    yargs
      .positional("rule", fileArgument(say("规则编号，如 reserve-cap", "A rule id, such as reserve-cap")))
      .options({ format: choiceOption(say("输出格式", "Output format"), ["text", "json"]) }),
  async run({ rule: id, format }, { lang, out }) {
    const known = CATALOGUE.flatMap(({ rules }) => rules.map((rule) => rule.id));
    const rule =
      ruleInfo(id) ??
      refuse(
        sentences(
          text(`没有 ${id} 这条规则。`, `There is no rule ${id}.`),
          didYouMean(id, known) ?? text("可用 equiplan rules 列出全部规则。", "equiplan rules lists them all."),
        ),
      );
    out(format === "json" ? toJson(ruleData(rule, lang)) : ruleExplanation(rule, lang));
    return 0;
  },
});
