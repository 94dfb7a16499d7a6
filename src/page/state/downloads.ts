import { signal } from "@preact/signals";
import type { BuildRequest, Progress } from "../../editor/protocol.ts";
import { announce, attempt } from "./notices.ts";
import { workingCopy } from "./plan.ts";
import { download, request } from "./request.ts";

export type Order = Pick<BuildRequest, "only" | "format" | "marked">;

/** The build under way. It goes on while the user looks at something else. */
export const building = signal<(Partial<Progress> & { cancel(): void }) | undefined>(undefined);

export function downloadDocuments(order: Order): Promise<void> {
  return attempt(async () => {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    const onProgress = (progress: Partial<Progress>): void => {
      building.value = { ...progress, cancel };
    };
    onProgress({});
    try {
      const { blanks, ...file } = await request(
        "POST build",
        { ...workingCopy(), ...order },
        { signal: controller.signal, onProgress },
      );
      download(file);
      announce(blanks.length > 0 ? `已开始下载。文件中有 ${blanks.length} 类内容留空待补。` : "已开始下载。");
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      announce("已取消。");
    } finally {
      building.value = undefined;
    }
  });
}
