import { text } from "../../messages/text.ts";
import { toJson } from "../../reports/columns.ts";
import { calendarOption, dayOption, fileArgument } from "../options.ts";
import { printingCommand } from "../printing.ts";

export const reportCommand = printingCommand({
  usage: "report <plan>",
  summary: text(
    "定期报告：本期变动、董事和高管的权益、各季度费用和会计分录",
    "A period's movements, officers' holdings, expense by quarter and journal entries",
  ),
  formats: ["text", "json", "xlsx"],
  options: (yargs, say) =>
    yargs
      .positional("plan", fileArgument(say("计划文件，或存放各计划的文件夹", "A plan file, or a folder of plans")))
      .options({
        from: { ...dayOption(say("期间的第一天", "The period's first day")), demandOption: true },
        to: { ...dayOption(say("期间的最后一天", "The period's last day")), demandOption: true },
        calendar: calendarOption(say),
      }),
  async run(args, { host, lang }) {
    const { report } = await import("../../actions/report.ts");
    const { periodicReportData, periodicReportText, periodicReportWorkbook } = await import(
      "../../reports/periodic-report.ts"
    );
    const result = await report(host, args.plan, args);
    const notes = result.leftOut.map(({ file }) =>
      text(
        `报告不完整：${file} 未计入，原因见报告。`,
        `The report is incomplete: it leaves out ${file}, and says why.`,
      ),
    );
    const ending = { notes, code: notes.length > 0 ? 2 : 0 } as const;
    if (args.format === "json") return { content: toJson(periodicReportData(result, lang)), ...ending };
    if (args.format === "text") return { content: periodicReportText(result, lang), ...ending };
    const { writeWorkbook } = await import("../../writers/xlsx.ts");
    return { content: await writeWorkbook(periodicReportWorkbook(result, lang)), ...ending };
  },
});
