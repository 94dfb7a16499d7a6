import type { BuildRequest } from "../../editor/protocol.ts";
import { announce } from "./notices.ts";
import { workingCopy } from "./plan.ts";
import { withProgress } from "./progress.ts";
import { download, request } from "./request.ts";

export type Order = Pick<BuildRequest, "only" | "event" | "format" | "marked">;

export function downloadDocuments(order: Order, copy = workingCopy()): Promise<void> {
  return withProgress(async (options) => {
    const { blanks, ...file } = await request("POST build", { ...copy, ...order }, options);
    download(file);
    announce(blanks.length > 0 ? `已开始下载。文件中有 ${blanks.length} 类内容留空待补。` : "已开始下载。");
  });
}
