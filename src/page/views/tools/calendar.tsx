import type { VNode } from "preact";
import { Page, Panel } from "../../parts/layout.tsx";
import { announce, attempt } from "../../state/notices.ts";
import { planName, workingCopy } from "../../state/plan.ts";
import { download, request } from "../../state/request.ts";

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
