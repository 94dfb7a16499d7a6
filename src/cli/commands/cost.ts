import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { calendarOption, dayOption, planArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const costCommand = printingCommand({
  usage: "cost <plan>",
  summary: text("测算股份支付费用及各年摊销", "Work out the expense and its spread over the years"),
  formats: ["text", "json"],
  options: (yargs, say) =>
    yargs.positional("plan", planArgument(say)).options({
      "as-of": dayOption(say("按截至该日的事件修正", "True up for the events to this day")),
      calendar: calendarOption(say),
    }),
  async run(args, { host, lang }) {
    const { cost } = await import("../../actions/cost.ts");
    const { costData, costText } = await import("../../reports/cost.ts");
    const { planFile, result } = await cost(host, args.plan, args);
    return {
      content: args.format === "json" ? toJson(costData(result, lang)) : costText(planFile.plan, result, lang),
      notes: planFile.notes,
    };
  },
});
