import { existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../disk/package.ts";
import { readInput } from "../../disk/read.ts";
import { writeNew } from "../../disk/write.ts";
import { TYPE_TWO_ALLOWED } from "../../law/boards.ts";
import { refuse, refuseAny, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { Board, Instrument } from "../../plan/model.ts";
import { defineCommand } from "../command.ts";
import { choiceOption } from "../options.ts";

const [PLAN, ROSTER, SCHEMA] = ["plan.yaml", "roster.csv", "plan.schema.json"];

export const initCommand = defineCommand({
  usage: "init [dir]",
  summary: text("新建一份带注释的计划文件和名册", "Start a commented plan file and a roster"),
  options: (yargs, say) =>
    yargs
      .positional("dir", { type: "string", default: ".", describe: say("存放的文件夹", "The folder to put them in") })
      .options({
        instrument: choiceOption<Instrument>(say("激励工具", "The instrument"), [
          "restricted-stock",
          "option",
          "restricted-stock-2",
          "esop",
        ]),
        board: choiceOption<Board>(say("上市板块", "The board"), ["sse-main", "szse-main", "star", "chinext", "bse"]),
      }),
  async run({ dir, instrument, board }, terminal) {
    const { STARTER_ROSTER, starterPlan } = await import("../../actions/starter-plan.ts");
    if (instrument === "restricted-stock-2" && !TYPE_TWO_ALLOWED[board].history.at(-1)?.value) {
      refuse(
        text(
          "第二类限制性股票只适用于科创板和创业板。请加上 --board star 或 --board chinext。",
          "Type II restricted stock is for STAR and ChiNext only. Add --board star or --board chinext.",
        ),
      );
    }
    const taken = [PLAN, ROSTER].map((name) => join(dir, name)).filter((file) => existsSync(file));
    refuseAny(
      taken.map((file) => ({
        location: startOf(file),
        message: text(
          "该文件已存在，init 不会覆盖。请换一个文件夹。",
          "This file exists, and init overwrites nothing. Use another folder.",
        ),
      })),
    );

    writeNew(join(dir, PLAN), starterPlan({ instrument, board, schema: `./${SCHEMA}`, roster: ROSTER }));
    writeNew(join(dir, ROSTER), STARTER_ROSTER);
    if (!existsSync(join(dir, SCHEMA))) writeNew(join(dir, SCHEMA), readInput(packagePath("schemas", SCHEMA)));
    const plan = join(dir, PLAN);
    const next = `  equiplan check ${plan}\n  equiplan build ${plan} --out ${join(dir, "out")}\n`;
    terminal.out(
      `${text(`已新建 ${plan} 和 ${join(dir, ROSTER)}。改成实际情况后运行：`, `Wrote ${plan} and ${join(dir, ROSTER)}. Put in your own figures, then run:`)[terminal.lang]}\n${next}`,
    );
    return 0;
  },
});
