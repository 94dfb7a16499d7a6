import { expenseOf } from "../../cost/expense.ts";
import { text } from "../../messages/text.ts";
import { loadPlan } from "../../plan/read/load.ts";
import { within } from "../../plan/read/parse.ts";
import { toJson } from "../../reports/columns.ts";
import { costData, costText } from "../../reports/cost.ts";
import { defineCommand, tell } from "../command.ts";
import { calendarOption, choiceOption, dayOption, planArgument } from "../options.ts";

export const cost = defineCommand({
  usage: "cost <plan>",
  summary: text("测算股份支付费用及各年摊销", "Work out the expense and its spread over the years"),
  options: (yargs, say) =>
    yargs.positional("plan", planArgument(say)).options({
      format: choiceOption(say("输出格式", "Output format"), ["text", "json"]),
      "as-of": dayOption(say("按截至该日的事件修正", "True up for the events to this day")),
      calendar: calendarOption(say),
    }),
  async run(args, terminal) {
    const planFile = await loadPlan(args.plan, args);
    const result = within(planFile, () => expenseOf(planFile.plan, args.asOf));
    tell(terminal, planFile.notes);
    terminal.out(
      args.format === "json" ? toJson(costData(result, terminal.lang)) : costText(planFile.plan, result, terminal.lang),
    );
    return 0;
  },
});
