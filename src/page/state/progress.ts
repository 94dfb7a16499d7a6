import { signal } from "@preact/signals";
import type { Progress } from "../../editor/protocol.ts";
import { announce, attempt } from "./notices.ts";
import type { RequestOptions } from "./request.ts";

/** The long work under way. It goes on while the user looks at something else. */
export const underWay = signal<(Partial<Progress> & { cancel(): void }) | undefined>(undefined);

/** Like `attempt`, for work that `ProgressBar` shows and can cancel. Pass the options on to `request`. */
export function withProgress(work: (options: RequestOptions) => Promise<void>): Promise<void> {
  return attempt(async () => {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    const onProgress = (progress: Partial<Progress>): void => {
      underWay.value = { ...progress, cancel };
    };
    onProgress({});
    try {
      await work({ signal: controller.signal, onProgress });
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      announce("已取消。");
    } finally {
      if (underWay.value?.cancel === cancel) underWay.value = undefined;
    }
  });
}
