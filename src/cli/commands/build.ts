import type { Options } from "yargs";
import { DISK } from "../../disk/host.ts";
import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { findingsText } from "../../reports/findings/text.ts";
import { FORMATS, type Format } from "../../writers/formats.ts";
import { defineCommand, tell } from "../command.ts";
import { calendarOption, dayOption, planArgument, textOption } from "../options.ts";

/** `--only a,b` and `--only a --only b` are the same, and so is "a b", which PowerShell makes of the first. */
function listOption(describe: string): Options & { coerce: (value: string | string[]) => string[] } {
  return {
    type: "string",
    requiresArg: true,
    describe,
    coerce: (value) =>
      [value]
        .flat()
        .flatMap((each) => each.split(/[,，、\s]/))
        .filter(Boolean),
  };
}

export const buildCommand = defineCommand({
  usage: "build <plan>",
  summary: text(
    "检查计划并生成草案、协议、通知等文件",
    "Check a plan and write its draft, agreements, notices and the rest",
  ),
  options: (yargs, say) =>
    yargs.positional("plan", planArgument(say)).options({
      out: { ...textOption(say("输出文件夹", "The output folder")), demandOption: true },
      only: listOption(say("只生成这些文件，如 plan,agreement", "Only these documents, such as plan,agreement")),
      format: listOption(
        say(
          "pdf、docx、html、md，以逗号分隔；默认公司文件为 docx 和 pdf，个人文件为 pdf",
          "Any of pdf,docx,html,md. By default docx and pdf, and pdf alone for personal documents",
        ),
      ),
      event: textOption(
        say(
          "只生成某一事件的文件：日期，或其在 events 中的序号（自 1 起）",
          "Only one event's documents: its date, or its place in events, from 1",
        ),
      ),
      merge: {
        type: "boolean",
        describe: say("另将全部协议合并为一个 PDF，便于打印", "Also merge all agreements into one PDF, for printing"),
      },
      templates: textOption(say("自定义模板所在的文件夹", "A folder of your own templates")),
      "fallback-font": textOption(say("补充生僻字的字体文件", "A font file for rare characters")),
      force: {
        type: "boolean",
        describe: say(
          "有规则不符合时仍然生成，并在每页加注标记",
          "Build although a rule fails, with a mark on every page",
        ),
      },
      overwrite: {
        type: "boolean",
        describe: say("覆盖上次生成后被改动过的文件", "Replace files that were edited since the last build"),
      },
      "as-of": dayOption(
        say(
          "今天的日期：用于判断逾期，并只计入此前的事件",
          "Today's date: overdue steps fail, and later events are left out",
        ),
      ),
      calendar: calendarOption(say),
    }),
  async run(args, terminal) {
    const { lang } = terminal;
    const [{ build }, { saveBuild }, { buildSummary }, { progressBar }] = await Promise.all([
      import("../../actions/build.ts"),
      import("../../disk/save-build.ts"),
      import("../../reports/build.ts"),
      import("../progress.ts"),
    ]);
    const formats = args.format?.map(formatNamed);
    const built = await build(DISK, args.plan, { ...args, formats });
    const progress = await progressBar();
    const files = await untilInterrupted((signal) =>
      saveBuild(built, { ...args, signal, onProgress: progress?.update }),
    ).finally(progress?.stop);

    const findings = built.report.findings.filter(({ status }) => status !== "pending");
    terminal.out(
      findingsText([{ ...built.report, findings, notes: built.planFile.notes }], {
        lang,
        colour: terminal.colour,
        quiet: true,
      }),
    );
    if (files)
      terminal.out(`\n${buildSummary({ report: built.report, files, blanks: built.blanks() }, args.out, lang)}`);
    else
      tell(terminal, [
        text(
          "有规则不符合，未生成任何文件。请修改计划；确需生成的，可加 --force。",
          "A rule fails, so nothing was written. Mend the plan, or build anyway with --force.",
        ),
      ]);
    return files ? 0 : 1;
  },
});

function formatNamed(typed: string): Format {
  return (
    FORMATS.find((format) => format === typed.toLowerCase()) ??
    refuse(
      text(
        `没有 ${typed} 这种格式。可选：${FORMATS.join("、")}。`,
        `There is no format ${typed}. They are ${FORMATS.join(", ")}.`,
      ),
    )
  );
}

/** Ctrl-C stops the work at a point where it can tidy up. */
async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = (): void =>
    controller.abort(
      new InputError([
        { message: text("已中断，输出文件夹保持原样。", "Interrupted. The output folder is as it was.") },
      ]),
    );
  process.once("SIGINT", stop).once("SIGTERM", stop);
  try {
    return await work(controller.signal);
  } finally {
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}
