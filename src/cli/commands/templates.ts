import { existsSync } from "node:fs";
import { join } from "node:path";
import { DISK } from "../../disk/host.ts";
import { writeAtomically, writeNew } from "../../disk/write.ts";
import { sentences, text } from "../../messages/text.ts";
import { defineCommand } from "../command.ts";
import { fileOption, wordArgument } from "../options.ts";

export const templatesCommand = defineCommand({
  usage: "templates <dir>",
  summary: text("导出模板，以便改用本所的表述", "Copy the templates out, to put them in your own words"),
  options: (yargs, say) =>
    yargs
      .positional(
        "dir",
        wordArgument(
          say("导出到的文件夹；已有的文件不会被覆盖", "The folder to copy them to. Nothing in it is overwritten"),
        ),
      )
      .options({
        variables: fileOption(
          say(
            "另将该计划的全部模板变量及其取值写入 variables.json",
            "Also write this plan's template variables and their values to variables.json",
          ),
        ),
      }),
  async run({ dir, variables }, terminal) {
    const { templates } = await import("../../actions/templates.ts");
    const { files: all, variables: listing } = await templates(DISK, variables);
    const fresh = all.filter(({ name }) => !existsSync(join(dir, name)));
    for (const { name, source } of fresh) writeNew(join(dir, name), source);
    if (listing) writeAtomically(join(dir, "variables.json"), listing);
    const kept = all.length - fresh.length;
    const message = sentences(
      text(`已向 ${dir} 导出 ${fresh.length} 个模板。`, `Copied ${fresh.length} templates to ${dir}.`),
      kept > 0 && text(`${kept} 个已有的文件保持原样。`, `${kept} that were there already are untouched.`),
      text(
        `修改需要的文件、删去其余，再用 build --templates ${dir} 生成。`,
        `Edit those that you need, delete the rest, and build with --templates ${dir}.`,
      ),
    );
    terminal.out(`${message[terminal.lang]}\n`);
    return 0;
  },
});
