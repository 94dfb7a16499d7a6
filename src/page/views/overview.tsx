import type { VNode } from "preact";
import { textOf, valueIn } from "../../editor/edits.ts";
import { Page, Panel } from "../parts/layout.tsx";
import { Remarks, Tally } from "../parts/notes.tsx";
import { verdicts } from "../state/checking.ts";
import { data } from "../state/plan.ts";
import { Findings, Gauges } from "./verdicts.tsx";

export function OverviewView(): VNode {
  const { notes = [], remarks = [] } = verdicts.value ?? {};
  const typed = (...path: string[]): string => textOf(valueIn(data.value, path));
  return (
    <Page title={typed("plan", "title") || "概览"} help={typed("company", "name")} class="overview">
      <div class="columns">
        <Panel title="检查结果" actions={<Tally notes={notes} />}>
          <Findings />
          <Remarks remarks={[...remarks, "检查结果不构成法律意见。"]} />
        </Panel>
        <Panel title="额度与价格">
          <Gauges />
        </Panel>
      </div>
    </Page>
  );
}
