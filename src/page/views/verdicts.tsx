import type { VNode } from "preact";
import { GaugeBar } from "../parts/charts.tsx";
import { Empty } from "../parts/layout.tsx";
import { NoteList, Passed, Tally } from "../parts/notes.tsx";
import { needsAttention, worstFirst } from "../parts/statuses.ts";
import { lastJudged, verdicts } from "../state/checking.ts";
import { held } from "../state/plan.ts";

/** Worst first. What passes takes one line until it is opened. */
export function Findings(): VNode {
  if (!verdicts.value) return <p class="help waiting">正在检查…</p>;
  const { notes, gauges } = verdicts.value;
  const passed = notes.filter(({ status }) => status === "pass");
  return (
    <>
      {!gauges && <p class="help">处理完以下各项，即可对照法规检查。</p>}
      {held.value.length > 0 && <p class="note is-warn">条款的改动尚待确认。能否这样变更，以确认时的结论为准。</p>}
      {held.value.length === 0 && !notes.some(needsAttention) && <Empty icon="check" title="没有需要处理的问题" />}
      <NoteList notes={notes.filter(({ status }) => status !== "pass").sort(worstFirst)} />
      <Passed notes={passed} />
    </>
  );
}

export function Gauges(): VNode | null {
  const [drawn, isStale] = [lastJudged.value?.gauges, !verdicts.value?.gauges];
  if (!drawn) return null;
  return (
    <div class={isStale ? "gauges stale" : "gauges"} inert={isStale}>
      {drawn.caps.map((gauge) => (
        <GaugeBar key={gauge.title} gauge={gauge} lawful="below" />
      ))}
      {drawn.prices.map((gauge, index) => (
        <GaugeBar key={index} gauge={gauge} lawful="above" />
      ))}
    </div>
  );
}

export function VerdictPanel(): VNode {
  return (
    <aside class="verdicts" aria-label="检查结果">
      <h2>检查结果</h2>
      <Tally notes={verdicts.value?.notes ?? []} />
      <Findings />
      <Gauges />
    </aside>
  );
}
