import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { calendarOption, dayOption, fileArgument, textOption } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const pricesCommand = printingCommand({
  usage: "prices <file>",
  summary: text("由每日行情计算交易均价和波动率", "Work out average prices and volatility from daily prices"),
  formats: ["text", "json"],
  options: (yargs, say) =>
    yargs.positional("file", fileArgument(say("每日行情（CSV 或 Excel）", "Daily prices, CSV or Excel"))).options({
      before: {
        ...dayOption(say("公告日，当日不计入", "The day of the announcement, which is not counted")),
        demandOption: true,
      },
      months: textOption(say("波动率的月数，默认 12,24,36,48", "Months of volatility; 12,24,36,48 by default")),
      "year-days": textOption(say("一年的交易日数，默认 250", "Trading days in a year; 250 by default")),
      calendar: calendarOption(say),
    }),
  async run({ file, before, months, yearDays, calendar, format }, { host, lang }) {
    const { prices } = await import("../../actions/prices.ts");
    const { pricesData, pricesText } = await import("../../reports/prices.ts");
    const figures = await prices(host, file, {
      before,
      calendar,
      months: months?.split(/[,，\s]+/).map(Number),
      yearDays: yearDays === undefined ? undefined : Number(yearDays),
    });
    return { content: format === "json" ? toJson(pricesData(figures, lang)) : pricesText(figures, lang) };
  },
});
