import { didYouMean } from "../../messages/nearest.ts";
import { refuse } from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { CATALOGUE, ruleInfo } from "../../reports/rule-catalogue.ts";
import { wordArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const explainCommand = printingCommand({
  usage: "explain <rule>",
  summary: text("说明一条规则及其依据", "Explain one rule and its sources"),
  formats: ["text", "json"],
  options: (yargs, say) =>
    yargs.positional("rule", wordArgument(say("规则编号，如 reserve-cap", "A rule id, such as reserve-cap"))),
  async run({ rule: id, format }, { lang }) {
    const { ruleData, ruleExplanation } = await import("../../reports/rule-book.ts");
    const known = CATALOGUE.flatMap(({ rules }) => rules.map((rule) => rule.id));
    const rule =
      ruleInfo(id) ??
      refuse(
        sentences(
          text(`没有 ${id} 这条规则。`, `There is no rule ${id}.`),
          didYouMean(id, known) ?? text("可用 equiplan rules 列出全部规则。", "equiplan rules lists them all."),
        ),
      );
    return { content: format === "json" ? toJson(ruleData(rule, lang)) : ruleExplanation(rule, lang) };
  },
});
