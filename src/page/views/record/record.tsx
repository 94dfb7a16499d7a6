import type { VNode } from "preact";
import { canBeNext, stepKinds } from "../../../editor/steps/kinds.ts";
import type { RecordedStep } from "../../../editor/steps/recorded.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Empty, Page, Panel } from "../../parts/layout.tsx";
import { usePage } from "../../parts/paging.tsx";
import { returns } from "../../state/checking.ts";
import { show } from "../../state/navigation.ts";
import { data, workingCopy } from "../../state/plan.ts";
import { recording, showPapers } from "../../state/recording.ts";
import { request } from "../../state/request.ts";
import { StepDialog } from "./dialog.tsx";

const PAGE_SIZE = 12;

export function RecordView(): VNode {
  const answer = useAnswer(() => request("POST steps", workingCopy()), [data.value, returns.value]);
  const kinds = stepKinds(data.value);
  const chosen = kinds.find(({ id }) => id === recording.value?.id);
  return (
    <Page class="record" title="发生了什么？" help="填几项，先看影响，确认后即得到这一步的文件。">
      <div class="columns">
        <div class="tiles">
          {kinds
            .filter(({ id }) => canBeNext(data.value, id))
            .map(({ id, title, help }) => (
              <button
                key={id}
                type="button"
                class="tile"
                onClick={() => {
                  recording.value = { id };
                }}
              >
                <strong>{title}</strong>
                <span class="help">{help}</span>
              </button>
            ))}
          <button type="button" class="tile" onClick={() => show("dates")}>
            <strong>草案的审议</strong>
            <span class="help">董事会、股东会等的日期和表决</span>
          </button>
        </div>
        <Panel title="已记录的事项">
          <Answered answer={answer} refused="处理完以下各项才能记录。">
            {({ steps }) => <Recorded steps={steps} />}
          </Answered>
        </Panel>
      </div>
      {chosen && recording.value && <StepDialog kind={chosen} step={recording.value} />}
    </Page>
  );
}

function Recorded({ steps }: { steps: RecordedStep[] }): VNode {
  const [shown, pager] = usePage(steps, PAGE_SIZE);
  if (steps.length === 0) return <Empty icon="record" title="还没有记录" help="记下的事项和各自的文件会列在这里。" />;
  return (
    <div class="tasks">
      <ul>
        {shown.map(({ day, title }) => (
          <li key={day}>
            <time>{day}</time>
            <span>{title}</span>
            <button type="button" class="link" aria-label={`文件：${day}`} onClick={() => showPapers(day)}>
              文件
            </button>
          </li>
        ))}
      </ul>
      {pager}
    </div>
  );
}
