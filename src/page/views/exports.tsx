import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { InputOf } from "../../editor/routes/list.ts";
import type { Choice } from "../form/known-names.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { DateBox } from "../parts/boxes.tsx";
import { Select } from "../parts/choices.tsx";
import { Tables } from "../parts/grid.tsx";
import { Page, Panel } from "../parts/layout.tsx";
import { ProgressBar } from "../parts/progress-bar.tsx";
import { returns } from "../state/checking.ts";
import { chosenFolder } from "../state/chosen-folder.ts";
import { announce, attempt } from "../state/notices.ts";
import { isUnsaved, plan, planName, workingCopy } from "../state/plan.ts";
import { underWay, withProgress } from "../state/progress.ts";
import { download, request } from "../state/request.ts";

type Period = InputOf<"POST report">;

export function usePlanChoices(): Choice[] {
  const listing = useAnswer(() => request("GET folder", {}), [returns.value, chosenFolder.value]);
  return (listing && "plans" in listing ? listing.plans : []).map((file) => ({ value: file, label: file }));
}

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

async function exportCalendar(): Promise<void> {
  const { isUpdate, ...file } = await request("POST calendar", workingCopy());
  download(file);
  announce(isUpdate ? "已更新日历文件。再次导入即可。" : "已生成日历文件。");
}

export function CalendarView(): VNode {
  return (
    <Page title="日历文件" help="把计划的期限、敏感期和各期窗口放进 Outlook 或手机日历" class="tool">
      <Panel title={planName.value ?? "请先在首页打开一份计划"}>
        <ol class="instructions">
          <li>下载日历文件，在日历软件中导入。</li>
          <li>日期有变动时，再次下载并导入。新文件会标明哪些日程已改期或取消。</li>
          <li>计划旁会留下一份同名的日历文件，每次下载时更新，请不要删除。</li>
        </ol>
        <button type="button" class="primary" disabled={!planName.value} onClick={() => attempt(exportCalendar)}>
          下载日历文件
        </button>
        <p class="help instructions">尚未公告的计划属于内幕信息，请勿导入共享的或云端的日历。</p>
      </Panel>
    </Page>
  );
}
