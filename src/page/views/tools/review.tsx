import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ReviewedDraft } from "../../../editor/protocol.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { FileButton } from "../../parts/file-button.tsx";
import { NoteList, Notes, Remarks, Tally } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { worstOf } from "../../parts/statuses.ts";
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
  return (
    <main class="review">
      <h1 tabIndex={-1}>审阅草案{file && `：${file.name}`}</h1>
      {file ? <Review key={file} file={file} /> : <DraftDrop />}
    </main>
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
  return (
    <>
      <div class="actions">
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
      </div>
      <Answered answer={answer} refused="未能审阅。">
        {(result) => <Passages review={result} isWhole={isWhole} />}
      </Answered>
    </>
  );
}

function Passages({
  review: { passages, passed, remarks },
  isWhole,
}: {
  review: ReviewedDraft;
  isWhole: boolean;
}): VNode {
  const objections = passages.flatMap(({ notes }) => notes);
  const isNearNote = (index: number): boolean => [-1, 0, 1].some((away) => passages[index + away]?.notes.length);
  return (
    <>
      <Tally notes={[...objections, ...passed]} />
      <Notes notes={passed} />
      <Remarks remarks={remarks} />
      {objections.length === 0 && <p class="waiting">已核对的内容未见不符。</p>}
      <ol class="passages">
        {passages.map(
          ({ text, isRow, notes }, index) =>
            (isWhole || isNearNote(index)) && (
              <li key={index} class={isWhole || isNearNote(index - 1) ? undefined : "after-gap"}>
                <p class={`passage is-${worstOf(notes) ?? "quiet"} ${isRow ? "row" : ""}`}>
                  {isRow ? text.split("\t").map((cell, column) => <span key={column}>{cell}</span>) : text}
                </p>
                <NoteList notes={notes} />
              </li>
            ),
        )}
      </ol>
    </>
  );
}
