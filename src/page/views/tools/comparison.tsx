import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Select } from "../../parts/choices.tsx";
import { FileButton } from "../../parts/file-button.tsx";
import { Empty, Page, Panel } from "../../parts/layout.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { returns } from "../../state/checking.ts";
import { houseStyle } from "../../state/house-style.ts";
import { usePlanChoices } from "../../state/listing.ts";
import { asOf, data, planName, workingCopy } from "../../state/plan.ts";
import { underWay, withProgress } from "../../state/progress.ts";
import { download, request } from "../../state/request.ts";

export function ComparisonView(): VNode {
  const [old, setOld] = useState<string | File>("");
  const choices = usePlanChoices().map(({ value }) => ({
    value,
    label: value === planName.value ? `${value}（上次保存的内容）` : value,
  }));
  if (!planName.value)
    return (
      <Page title="比较版本">
        <Empty title="请先在首页打开变更后的计划" help="再到这里选择变更前的版本。" />
      </Page>
    );
  return (
    <Page title="比较版本" help={`变更后的版本是当前打开的 ${planName.value}，含尚未保存的修改。`} class="tool">
      <Panel title="变更前的版本">
        <p class="buttons">
          <Select
            aria-label="工作文件夹中的版本"
            placeholder="选择工作文件夹中的计划"
            choices={choices}
            value={typeof old === "string" ? old : `别处的 ${old.name}`}
            onChoose={setOld}
          />
          <FileButton label="从别处选择" accept=".yaml,.yml,.json" onFile={async (file) => setOld(file)} />
        </p>
      </Panel>
      {old && <Differences old={old} />}
    </Page>
  );
}

function Differences({ old }: { old: string | File }): VNode {
  const versions = { ...workingCopy(), ...houseStyle.value, old };
  const answer = useAnswer(() => request("POST comparison", versions), [old, data.value, asOf.value, returns.value], {
    forgets: true,
  });
  const revised = (): Promise<void> =>
    withProgress(async (options) => download(await request("POST revised-draft", versions, options)));
  return (
    <Answered answer={answer} refused="未能比较。">
      {({ lines, verdicts }) => (
        <>
          <Panel
            title="差异与审议权限"
            actions={
              <>
                <ProgressBar />
                <button type="button" class="primary" disabled={underWay.value !== undefined} onClick={revised}>
                  下载带修订标记的 Word
                </button>
              </>
            }
          >
            <ul class="differences">
              {lines.map((line, index) => (
                <li key={index}>{line}</li>
              ))}
            </ul>
          </Panel>
          {verdicts.length > 0 && (
            <Panel title="对照法规">
              <NoteList notes={verdicts} />
            </Panel>
          )}
        </>
      )}
    </Answered>
  );
}
