import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Note, ReviewedDraft } from "../../../editor/protocol.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { FileButton } from "../../parts/file-button.tsx";
import { Page, Panel } from "../../parts/layout.tsx";
import { NoteList, Passed, Remarks, Tally } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { worstFirst, worstOf } from "../../parts/statuses.ts";
import { draft, importDraft, takeFile } from "../../state/opening.ts";
import { planName, workingCopy } from "../../state/plan.ts";
import { underWay, withProgress } from "../../state/progress.ts";
import { download, request } from "../../state/request.ts";

const DRAFT_TYPES = ".docx,.pdf,.md,.txt";

export function DraftDrop(): VNode {
  return (
    <div class="drop">
      <p>把 Word 或 PDF 草案拖到页面上，复算其中的数字并对照法规。</p>
      <FileButton label="选择草案" accept={DRAFT_TYPES} onFile={takeFile} />
    </div>
  );
}

export function ReviewView(): VNode {
  const file = draft.value;
  if (file) return <Review key={file} file={file} />;
  return (
    <Page class="review" title="审阅草案">
      <DraftDrop />
    </Page>
  );
}

function Review({ file }: { file: File }): VNode {
  const [againstPlan, setAgainstPlan] = useState(false);
  const [isWhole, setWhole] = useState(false);
  const plan = againstPlan ? workingCopy() : undefined;
  const answer = useAnswer((signal) => request("POST review", { file, plan }, { signal }), [againstPlan], {
    forgets: true,
  });
  const review = answer && "passages" in answer ? answer : undefined;
  const annotate = (): Promise<void> =>
    withProgress(async (options) => download(await request("POST review?annotate", { file, plan }, options)));
  const cancel = (): void => {
    draft.value = undefined;
  };
  const isBusy = !review || underWay.value !== undefined;
  const actions = (
    <>
      <ProgressBar />
      {!answer && (
        <button type="button" onClick={cancel}>
          取消审阅
        </button>
      )}
      <FileButton label="换一份草案" accept={DRAFT_TYPES} onFile={takeFile} />
      <button type="button" disabled={isBusy} onClick={() => withProgress((options) => importDraft(file, options))}>
        据此新建计划
      </button>
      {review?.isWord && (
        <button type="button" class="primary" disabled={isBusy} onClick={annotate}>
          下载带批注的 Word
        </button>
      )}
    </>
  );
  return (
    <Page class="review" title={file.name} actions={actions}>
      <p class="buttons options">
        <label>
          <input type="checkbox" checked={isWhole} onChange={() => setWhole(!isWhole)} />
          显示全文
        </label>
        {planName.value && (
          <label>
            <input type="checkbox" checked={againstPlan} onChange={() => setAgainstPlan(!againstPlan)} />
            同时与 {planName.value} 核对
          </label>
        )}
      </p>
      <Answered answer={answer} refused="未能审阅。">
        {(result) => <Findings {...result} isWhole={isWhole} />}
      </Answered>
    </Page>
  );
}

type Passages = ReviewedDraft["passages"];

const notesOn = (passages: Passages): Note[] => passages.flatMap(({ notes }) => notes).sort(worstFirst);

/** Each run of passages with findings, and one more on either side. The worst comes first. */
function excerptsOf(passages: Passages): Passages[] {
  const isNearNote = (index: number): boolean => [-1, 0, 1].some((away) => passages[index + away]?.notes.length);
  const excerpts: Passages[] = [];
  for (const [index, passage] of passages.entries()) {
    if (!isNearNote(index)) continue;
    if (index === 0 || !isNearNote(index - 1)) excerpts.push([]);
    excerpts.at(-1)?.push(passage);
  }
  return excerpts.sort((one, other) => worstFirst(notesOn(one)[0] as Note, notesOn(other)[0] as Note));
}

function Findings({ passages, passed, remarks, isWhole }: ReviewedDraft & { isWhole: boolean }): VNode {
  const objections = notesOn(passages);
  return (
    <>
      <Panel
        title="审阅结果"
        help={objections.length === 0 && "已核对的内容未见不符。"}
        actions={<Tally notes={[...objections, ...passed]} />}
      >
        <Remarks remarks={remarks} />
        <Passed notes={passed} />
      </Panel>
      {(isWhole ? [passages] : excerptsOf(passages)).map((excerpt, place) => (
        <ol key={place} class="panel passages">
          {excerpt.map(({ text, isRow, notes }, index) => (
            <li key={index}>
              <p class={`passage is-${worstOf(notes) ?? "quiet"} ${isRow ? "row" : ""}`}>
                {isRow ? text.split("\t").map((cell, column) => <span key={column}>{cell}</span>) : text}
              </p>
              <NoteList notes={notes} />
            </li>
          ))}
        </ol>
      ))}
    </>
  );
}
