import type { ComponentChildren, VNode } from "preact";
import type { Figures } from "../../editor/protocol.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { CostChart, TimetableChart } from "../parts/charts.tsx";
import { Tables } from "../parts/grid.tsx";
import { Page } from "../parts/layout.tsx";
import { returns } from "../state/checking.ts";
import { asOf, data, workingCopy } from "../state/plan.ts";
import { request } from "../state/request.ts";

const REFUSED = "处理完以下各项才能计算。";

function FiguresPage({ title, children }: { title: string; children(figures: Figures): ComponentChildren }): VNode {
  const answer = useAnswer(() => request("POST figures", workingCopy()), [data.value, asOf.value, returns.value]);
  return (
    <Page title={title} class="figures">
      <Answered answer={answer} refused={REFUSED}>
        {children}
      </Answered>
    </Page>
  );
}

export function TimetableView(): VNode {
  return (
    <FiguresPage title="日程">
      {({ timetable }) => (
        <Answered answer={timetable} refused={REFUSED}>
          {(result) => [
            <div key="chart" class="panel">
              <TimetableChart rows={result.rows} />
            </div>,
            <Tables key="tables" calculation={result} />,
          ]}
        </Answered>
      )}
    </FiguresPage>
  );
}

export function CostView(): VNode {
  return (
    <FiguresPage title="股份支付费用">
      {({ cost }) => (
        <Answered answer={cost} refused={REFUSED}>
          {(result) => [
            <div key="chart" class="panel">
              <CostChart {...result} />
            </div>,
            <Tables key="tables" calculation={result} />,
          ]}
        </Answered>
      )}
    </FiguresPage>
  );
}

export function LedgerView(): VNode {
  return (
    <FiguresPage title="权益台账">
      {({ ledger }) => (
        <Answered answer={ledger} refused={REFUSED}>
          {(result) => <Tables calculation={result} />}
        </Answered>
      )}
    </FiguresPage>
  );
}
