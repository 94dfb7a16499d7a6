import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { InputOf } from "../../../editor/routes/list.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { DateBox } from "../../parts/boxes.tsx";
import { Select } from "../../parts/choices.tsx";
import { Tables } from "../../parts/grid.tsx";
import { Page, Panel } from "../../parts/layout.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { returns } from "../../state/checking.ts";
import { usePlanChoices } from "../../state/listing.ts";
import { isUnsaved, plan, planName } from "../../state/plan.ts";
import { underWay, withProgress } from "../../state/progress.ts";
import { download, request } from "../../state/request.ts";

type Period = InputOf<"POST report">;

export function ReportView(): VNode {
  const [typed, setTyped] = useState<Period>({ from: "", to: "" });
  const [asked, ask] = useState<Period>();
  const change = (changes: Partial<Period>): void => {
    setTyped((earlier) => ({ ...earlier, ...changes }));
    ask(undefined);
  };
  return (
    <Page title="定期报告" help="本期变动、董事和高管的权益、各季度费用和会计分录" class="tool">
      <Panel title="报告期" help={isUnsaved.value && `报告按已保存的内容计算，${planName.value} 的修改尚未保存。`}>
        <p class="buttons">
          <DateBox aria-label="报告期的第一天" value={typed.from} onType={(from) => change({ from })} />至
          <DateBox aria-label="报告期的最后一天" value={typed.to} onType={(to) => change({ to })} />
          <Select
            aria-label="报告的范围"
            placeholder="工作文件夹中的全部计划"
            choices={usePlanChoices()}
            value={typed.plan ?? ""}
            onChoose={(file) => change({ plan: file || undefined })}
          />
          <button type="button" disabled={!typed.from || !typed.to} onClick={() => ask(typed)}>
            计算
          </button>
        </p>
      </Panel>
      {asked && <Report period={asked} />}
    </Page>
  );
}

function Report({ period }: { period: Period }): VNode {
  const answer = useAnswer(() => request("POST report", period), [period, plan.value?.saved, returns.value]);
  const workbook = (): Promise<void> =>
    withProgress(async (options) => download(await request("POST report-workbook", period, options)));
  return (
    <Answered answer={answer} refused="未能计算。">
      {(report) => (
        <Panel
          title="报告"
          actions={
            <>
              <ProgressBar />
              <button type="button" class="primary" disabled={underWay.value !== undefined} onClick={workbook}>
                下载 Excel
              </button>
            </>
          }
        >
          {report.leftOut.length > 0 && (
            <p class="banner is-fail">报告不完整：{report.leftOut.join("、")} 未计入，原因见下。</p>
          )}
          <Tables calculation={report} />
        </Panel>
      )}
    </Answered>
  );
}
