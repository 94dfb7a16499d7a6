import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Note, WorkingCopy } from "../../../editor/protocol.ts";
import type { StepPapers } from "../../../editor/routes/steps.ts";
import type { Blank } from "../../../editor/steps/blanks.ts";
import type { Path } from "../../../messages/problem.ts";
import { Fields } from "../../form/fields.tsx";
import { isInline } from "../../form/shapes.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Empty, Page, Panel } from "../../parts/layout.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { downloadDocuments, type Order } from "../../state/downloads.ts";
import { houseStyle } from "../../state/house-style.ts";
import { goToField, show } from "../../state/navigation.ts";
import { isUnder, keyOf } from "../../state/paths.ts";
import { data, workingCopy } from "../../state/plan.ts";
import { planForm } from "../../state/plan-form.ts";
import { underWay } from "../../state/progress.ts";
import { stepDay } from "../../state/recording.ts";
import { request } from "../../state/request.ts";
import { afterTyping } from "../../state/time.ts";
import { DocumentList } from "../document-list.tsx";

/** Papers take longer to make than verdicts, so they wait for a longer pause. */
const PAUSES = 3;

/** A step's papers are made even if 截至日 is before it. */
function wholePlan(): WorkingCopy {
  return { ...workingCopy(), asOf: undefined };
}

export function StepPapersView(): VNode {
  const day = stepDay.value;
  // A half-typed value is refused, and the fields must not go away under the cursor.
  const last = useRef<StepPapers | undefined>(undefined);
  const answer = useAnswer(
    async (signal) => {
      if (last.current) await afterTyping(signal, PAUSES);
      return request("POST step-papers", { ...wholePlan(), ...houseStyle.value, day });
    },
    [data.value],
  );
  if (answer && "documents" in answer) last.current = answer;
  const papers = last.current;
  const [marked, setMarked] = useState(false);
  const isBarred = (papers?.failing && !marked) || papers !== answer || underWay.value !== undefined;
  const button = (label: string, order: Order, look?: string): VNode => (
    <button
      type="button"
      class={look}
      disabled={isBarred}
      onClick={() => downloadDocuments({ ...order, event: day, marked }, wholePlan())}
    >
      {label}
    </button>
  );
  const actions = (
    <>
      <ProgressBar />
      <button type="button" onClick={() => show("record")}>
        再记一件事
      </button>
      {papers?.documents[0] && button("下载本次全部文件（ZIP）", {}, "primary")}
    </>
  );
  return (
    <Page class="step-papers" title={`${day} ${papers?.title ?? ""}`} actions={actions}>
      {papers?.failing && papers.documents[0] && (
        <div class="banner is-fail">
          <p>
            <strong>有规则不符合，文件只能预览。</strong>原因见“概览”。
          </p>
          <label>
            <input type="checkbox" checked={marked} onChange={() => setMarked(!marked)} />
            仍要下载，每页带“未通过合规检查”标记
          </label>
        </div>
      )}
      <Answered answer={papers ?? answer}>
        {(made) =>
          made.documents.length === 0 ? (
            <Empty title="这一天没有需要出具的文件" />
          ) : (
            <div class="desk-of-step">
              <Documents papers={made} button={button} faults={answer && "problems" in answer ? answer.problems : []} />
              <Blanks blanks={made.blanks} />
            </div>
          )
        }
      </Answered>
    </Page>
  );
}

interface DocumentsProps {
  papers: StepPapers;
  faults: readonly Note[];
  button(label: string, order: Order, look?: string): VNode;
}

function Documents({ papers, faults, button }: DocumentsProps): VNode {
  const { documents } = papers;
  const [chosen, choose] = useState("");
  const { name = "", isWorkbook } =
    documents.find((each) => each.name === chosen) ?? documents.find((each) => !each.isPersonal) ?? documents[0] ?? {};
  const preview = useAnswer(
    async () =>
      isWorkbook
        ? { url: "" }
        : request("POST build", {
            ...wholePlan(),
            ...houseStyle.value,
            event: stepDay.value,
            only: name,
            format: "html",
          }),
    [papers, name],
  );
  return (
    <>
      <DocumentList isOpen documents={documents} current={name} onChoose={choose} />
      <section class="preview" aria-label="预览">
        <header>
          <h2>{name.split("/").at(-1)}</h2>
          {isWorkbook
            ? button("Excel", { only: name })
            : [button("Word", { only: name, format: "docx" }), button("PDF", { only: name, format: "pdf" })]}
        </header>
        <NoteList notes={faults} />
        <Answered answer={preview}>
          {({ url }) =>
            url ? (
              <iframe key={url} title={`预览：${name}`} sandbox="" src={url} />
            ) : (
              <Empty title="这是 Excel 工作簿，请下载后查看" />
            )
          }
        </Answered>
      </section>
    </>
  );
}

/** A whole table of terms is too much for a side panel, so it is a link. */
function fitsHere(path: Path): boolean {
  return (
    planForm.declarationOf(path) !== undefined &&
    (path[0] === "records" || path[0] === "boardMeeting" || isInline(planForm.shapeOf(path)))
  );
}

/** A field that has been filled stays, so that it can be corrected. */
function Blanks({ blanks }: { blanks: Blank[] }): VNode {
  const seen = useRef(new Map<string, Path>()).current;
  const others = blanks.filter(({ path }) => !path || !fitsHere(path));
  for (const { path } of blanks)
    if (
      path &&
      fitsHere(path) &&
      ![...seen.values()].some((earlier) => isUnder(path, earlier) || isUnder(earlier, path))
    )
      seen.set(keyOf(path), path);
  return (
    <Panel
      title="留空待补"
      help={blanks.length > 0 ? `还有 ${blanks.length} 处，填写后文件随即更新` : "已全部补齐"}
      class="blank-fields"
    >
      {[...seen].map(([key, path]) => (
        <div key={key}>
          {path.length > 2 && path[1] !== stepDay.value && (
            <p class="whose">{planForm.fullTitleOf(path.slice(0, -1))}</p>
          )}
          <Fields paths={[path]} />
        </div>
      ))}
      {others.map(({ label, path }) => (
        <p key={label + path}>
          {path ? (
            <button type="button" class="link" onClick={() => goToField(path)}>
              {label}
            </button>
          ) : (
            <>
              {label} <span class="help">请下载后在 Word 中补写</span>
            </>
          )}
        </p>
      ))}
    </Panel>
  );
}
