import type { SingleBar } from "cli-progress";

/** A build this small is over before a bar could be read. */
const FEWEST_FILES = 50;

export interface Progress {
  update(done: number, total: number): void;
  stop(): void;
}

/** A bar on standard error. It shows only on a terminal, so that logs stay clean. */
export async function progressBar(): Promise<Progress | undefined> {
  if (!process.stderr.isTTY) return undefined;
  const { SingleBar: Bar } = (await import("cli-progress")).default;
  let bar: SingleBar | undefined;
  return {
    update(done, total) {
      if (!bar && total >= FEWEST_FILES) {
        bar = new Bar({
          format: "{bar} {value}/{total}  {eta_formatted}",
          barCompleteChar: "█",
          barIncompleteChar: "░",
          clearOnComplete: true,
        });
        bar.start(total, done);
      }
      bar?.update(done);
    },
    stop: () => bar?.stop(),
  };
}
