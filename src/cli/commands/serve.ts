import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { defineCommand, tell } from "../command.ts";
import { textOption } from "../options.ts";

export const serveCommand = defineCommand({
  usage: "serve [plan]",
  summary: text(
    "在浏览器中填写、检查计划并下载文件",
    "Edit and check a plan, and download its documents, in a browser",
  ),
  options: (yargs, say) =>
    yargs
      .positional("plan", {
        type: "string",
        describe: say("要打开的计划文件，或工作文件夹", "The plan file to open, or the working folder"),
      })
      .options({
        port: textOption(say("端口；默认任选一个空闲的", "The port; by default any that is free")),
        open: {
          type: "boolean",
          default: true,
          describe: say("打开浏览器；--no-open 则只显示地址", "Open a browser; --no-open only prints the address"),
        },
      }),
  async run({ plan, port = "0", open }, terminal) {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      refuse(text("--port 应为 0 至 65535 的整数。", "--port takes a whole number from 0 to 65535."));
    const [{ startServer }, { startingPoint }, { openBrowser }] = await Promise.all([
      import("../../server/server.ts"),
      import("../../server/starting-point.ts"),
      import("../../server/browser.ts"),
    ]);
    const start = startingPoint(plan);
    const server = await startServer({ ...start, port: Number(port) });
    const stopped = new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop).once("SIGHUP", stop));
    tell(terminal, [
      text(`工作文件夹：${start.folder}`, `Working folder: ${start.folder}`),
      text(
        "页面地址如下，内含访问密钥，请勿发给他人。按 Ctrl+C 结束。",
        "The address below holds the secret, so keep it to yourself. Ctrl+C stops the page.",
      ),
    ]);
    terminal.out(`${server.url}\n`);
    const tidyUp = open ? openBrowser(server.url) : undefined;
    await stopped;
    tidyUp?.();
    await server.close();
    return 0;
  },
});
