import { extname } from "node:path";

import { refuseToReplace } from "../../disk/inputs.ts";
import { writeAtomically } from "../../disk/write.ts";
import { statementOf } from "../../ledger/statement.ts";
import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { loadPlan } from "../../plan/read/load.ts";
import { within } from "../../plan/read/parse.ts";
import { statementJson, statementText, statementWorkbook } from "../../reports/statement.ts";
import type { Terminal } from "../command.ts";
import { defineCommand, tell } from "../command.ts";
import { calendarOption, choiceOption, dayOption, planArgument, textOption } from "../options.ts";

export const status = defineCommand({
  usage: "status <plan>",
  summary: text("重放事件，列出各人在某日的余额", "Replay the events and show everyone's position on a day"),
  options: (yargs, say) =>
    yargs.positional("plan", planArgument(say)).options({
      format: choiceOption(say("输出格式；xlsx 须用 --out 指定文件", "Output format; xlsx needs --out"), [
        "text",
        "json",
        "xlsx",
      ]),
      out: textOption(
        say(
          "写入该文件，而不是打印；以 .xlsx 或 .json 结尾即为该格式",
          "Write to this file instead of printing; a name in .xlsx or .json sets the format",
        ),
      ),
      "as-of": dayOption(
        say("截至日；默认为最后一个事件或授予之日", "The day; by default that of the last event or grant"),
      ),
      from: dayOption(
        say("另列出自该日起的变动，供定期报告使用", "Add the movements from this day, for a periodic report"),
      ),
      holder: textOption(say("只看该工号，并逐步列出计算过程", "Show one id only, with each step of the working")),
      calendar: calendarOption(say),
    }),
  async run(args, terminal) {
    const { lang } = terminal;
    const ending = extname(args.out ?? "")
      .slice(1)
      .toLowerCase();
    const format = ending === "xlsx" || ending === "json" ? ending : args.format;
    if (["csv", "tsv", "xls"].includes(ending))
      refuse(
        text(
          `不能写出 .${ending} 文件。表格请用 .xlsx。`,
          `A .${ending} file cannot be written. For a table, use .xlsx.`,
        ),
      );
    if (format === "xlsx" && !args.out)
      refuse(text("请用 --out 指定要写入的 .xlsx 文件。", "Give the .xlsx file to write with --out."));
    const planFile = await loadPlan(args.plan, args);
    const statement = within(planFile, () => statementOf(planFile.plan, args));
    tell(terminal, planFile.notes);
    const pieces = (format === "json" ? statementJson : statementText)(statement, lang);
    if (!args.out) {
      printInPieces(pieces, terminal);
      return 0;
    }
    refuseToReplace(args.out, planFile.sources);
    const bytes =
      format === "xlsx"
        ? await (await import("../../writers/xlsx.ts")).writeWorkbook(statementWorkbook(planFile.plan, statement, lang))
        : Buffer.from([...pieces].join(""));
    writeAtomically(args.out, bytes);
    tell(terminal, [text(`已写入 ${args.out}`, `Wrote ${args.out}`)]);
    return 0;
  },
});

const CHARACTERS_A_WRITE = 65_536;

function printInPieces(pieces: Iterable<string>, terminal: Terminal): void {
  let pending = "";
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < CHARACTERS_A_WRITE) continue;
    terminal.out(pending);
    pending = "";
  }
  terminal.out(pending);
}
