import { formatPath } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { loadPlan } from "../../plan/read/load.ts";
import { defineCommand } from "../command.ts";
import { calendarOption, dayOption, fileArgument, findingOptions, printFindings } from "../options.ts";

export const diff = defineCommand({
  usage: "diff <old> <new>",
  summary: text(
    "列出两版计划的差异、审议权限和禁止的变更",
    "Say what changed, who must approve it and what is forbidden",
  ),
  options: (yargs, say) =>
    yargs
      .positional("old", fileArgument(say("变更前的计划文件", "The plan before the change")))
      .positional("new", fileArgument(say("变更后的计划文件", "The plan after the change")))
      .options({
        ...findingOptions(say),
        "as-of": dayOption(
          say(
            "变更的日期；早于股东会的，按尚未通过处理",
            "The day of the change; before the meeting, the plan is not yet approved",
          ),
        ),
        calendar: calendarOption(say),
      }),
  async run(args, terminal) {
    const { comparePlans } = await import("../../rules/amendment/diff.ts");
    const { changes, approver, report } = comparePlans(
      await loadPlan(args.old, args),
      await loadPlan(args.new, args),
      args,
    );
    const plain = changes.map(({ path, before = null, after = null, amends, message }) => ({
      path: formatPath(path),
      before,
      after,
      amends,
      message: message[terminal.lang],
    }));
    return printFindings([report], { ...args, quiet: args.quiet ?? true }, terminal, { changes: plain, approver });
  },
});
