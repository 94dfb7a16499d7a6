import { DISK } from "../../disk/host.ts";
import { writeAtomically } from "../../disk/write.ts";
import { extensionOf } from "../../host/paths.ts";
import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { defineCommand, tell } from "../command.ts";
import { textOption } from "../options.ts";

export const pageCommand = defineCommand({
  usage: "page",
  summary: text(
    "把整个 equiplan 写成一个网页文件，双击即可使用",
    "Write all of equiplan as one HTML file, to open with a double click",
  ),
  options: (yargs, say) =>
    yargs.options({
      out: textOption(say("写入的文件；默认 equiplan.html", "The file to write; by default equiplan.html")),
    }),
  async run({ out = "equiplan.html" }, terminal) {
    if (!["html", "htm"].includes(extensionOf(out)))
      refuse(text("--out 应为以 .html 结尾的文件名。", "--out takes the name of a file that ends in .html."));
    const { singleFilePage } = await import("../../actions/page.ts");
    writeAtomically(out, await singleFilePage(DISK));
    tell(terminal, [
      text(
        `已写入 ${out}。用 Chrome 或 Edge 打开即可，无须安装或联网。`,
        `Wrote ${out}. Open it in Chrome or Edge. It needs no install and no network.`,
      ),
    ]);
    return 0;
  },
});
