import { signal } from "@preact/signals";
import type { BuildProgress, BuildRequest } from "../../editor/protocol.ts";
import { build, download } from "./api.ts";
import { announce, attempt } from "./notices.ts";
import { workingCopy } from "./plan.ts";

export type Order = Pick<BuildRequest, "only" | "format" | "marked">;

/** The build under way. It goes on while the user looks at something else. */
export const building = signal<(Partial<BuildProgress> & { cancel(): void }) | undefined>(undefined);

export function downloadDocuments(order: Order): Promise<void> {
  return attempt(async () => {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    const onProgress = (progress: Partial<BuildProgress>): void => {
      building.value = { ...progress, cancel };
    };
    onProgress({});
    try {
      const { url, blanks } = await build({ ...workingCopy(), ...order }, { signal: controller.signal, onProgress });
      download(url);
      announce(blanks.length > 0 ? `已开始下载。文件中有 ${blanks.length} 类内容留空待补。` : "已开始下载。");
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      announce("已取消。");
    } finally {
      building.value = undefined;
    }
  });
}
