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
import { today } from "../../state/time.ts";

type Period = InputOf<"POST report">;

const REPORTS = { "12-31": "年度", "09-30": "年前三季度", "06-30": "年半年度", "03-31": "年第一季度" };

/** The last four periods that a listed company has had to report on. */
function recentPeriods(day: string): (Period & { title: string })[] {
  const thisYear = Number(day.slice(0, 4));
  return [thisYear, thisYear - 1]
    .flatMap((year) =>
      Object.entries(REPORTS).map(([end, name]) => ({
        title: `${year} ${name}`,
        from: `${year}-01-01`,
        to: `${year}-${end}`,
      })),
    )
    .filter(({ to }) => to < day)
    .slice(0, 4);
}

export function ReportView(): VNode {
  const [typed, setTyped] = useState<Period>({ from: "", to: "" });
  const [asked, ask] = useState<Period>();
  const change = (changes: Partial<Period>): void => {
    setTyped((earlier) => ({ ...earlier, ...changes }));
    ask(undefined);
  };
  const choose = (period: Period): void => {
    setTyped(period);
    ask(period);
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
        <p class="folded">
          <span>常用</span>
          {recentPeriods(today()).map(({ title, ...period }) => (
            <button key={title} type="button" onClick={() => choose({ ...typed, ...period })}>
              {title}
            </button>
          ))}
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
