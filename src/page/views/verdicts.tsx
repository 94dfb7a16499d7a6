import type { VNode } from "preact";

import type { NoteStatus } from "../../editor/protocol.ts";
import { GaugeBar } from "../parts/charts.tsx";
import { NoteList, Remarks, Tally } from "../parts/notes.tsx";
import { lastJudged, verdicts } from "../state/checking.ts";

/** Listed above the pictures, where they cannot be missed. */
const URGENT: readonly NoteStatus[] = ["error", "blank", "fail"];

export function VerdictPanel(): VNode {
  const { notes = [], remarks = [], gauges } = verdicts.value ?? {};
  const drawn = lastJudged.value?.gauges;
  const passed = notes.filter(({ status }) => status === "pass");
  return (
    <aside class="verdicts" aria-label="检查结果">
      <h2>检查结果</h2>
      <Tally notes={notes} />
      {verdicts.value && !gauges && <p class="help">处理完以下各项，即可对照法规检查。</p>}
      <NoteList notes={notes.filter(({ status }) => URGENT.includes(status))} />
      {drawn && (
        <section class={gauges ? "gauges" : "gauges stale"} aria-label="额度与价格" inert={!gauges}>
          {drawn.caps.map((gauge) => (
            <GaugeBar key={gauge.title} gauge={gauge} lawful="below" />
          ))}
          {drawn.prices.map((gauge, index) => (
            <GaugeBar key={index} gauge={gauge} lawful="above" />
          ))}
        </section>
      )}
      <NoteList notes={notes.filter(({ status }) => status !== "pass" && !URGENT.includes(status))} />
      {passed.length > 0 && (
        <details class="passed">
          <summary>符合的 {passed.length} 项</summary>
          <NoteList notes={passed} />
        </details>
      )}
      <Remarks remarks={[...remarks, "检查结果不构成法律意见。"]} />
    </aside>
  );
}
