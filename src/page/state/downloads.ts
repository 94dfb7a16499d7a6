import type { BuildRequest } from "../../editor/protocol.ts";
import { houseStyle, stoppedForFont } from "./house-style.ts";
import { announce } from "./notices.ts";
import { workingCopy } from "./plan.ts";
import { withProgress } from "./progress.ts";
import { download, problemsOf, request } from "./request.ts";

export type Order = Pick<BuildRequest, "only" | "step" | "merge" | "event" | "format" | "marked">;

export function downloadDocuments(order: Order, copy = workingCopy()): Promise<void> {
  return withProgress(async (options) => {
    const built = await request("POST build", { ...copy, ...houseStyle.value, ...order }, options).catch((error) => {
      const notes = problemsOf(error);
      if (!notes.some(({ remedy }) => remedy === "font")) throw error;
      stoppedForFont.value = { notes, retry: () => downloadDocuments(order, copy) };
    });
    if (!built) return;
    const { blanks, ...file } = built;
    download(file);
    announce(blanks.length > 0 ? `已开始下载。文件中有 ${blanks.length} 类内容留空待补。` : "已开始下载。");
  });
}
