import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { fieldOf } from "../../../editor/fields.ts";
import type { WorkingCopy } from "../../../editor/protocol.ts";
import type { StepPapers } from "../../../editor/routes/steps.ts";
import type { Blank } from "../../../editor/steps/blanks.ts";
import type { Path } from "../../../messages/problem.ts";
import { Fields } from "../../form/fields.tsx";
import { isInline } from "../../form/shapes.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Empty, Page, Panel } from "../../parts/layout.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { houseStyle } from "../../state/house-style.ts";
import { goToField, show } from "../../state/navigation.ts";
import { isUnder, keyOf } from "../../state/paths.ts";
import { data, workingCopy } from "../../state/plan.ts";
import { planForm } from "../../state/plan-form.ts";
import { stepDay } from "../../state/recording.ts";
import { request } from "../../state/request.ts";
import { afterTyping } from "../../state/time.ts";
import { DocumentList } from "../document-list.tsx";
import { Preview, useDownloads } from "../preview.tsx";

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
  const scope = { copy: wholePlan(), event: day };
  const [button, banner] = useDownloads(scope, { failing: papers?.failing, isStale: papers !== answer });
  const [chosen, choose] = useState("");
  const { documents = [] } = papers ?? {};
  const current =
    documents.find(({ name }) => name === chosen) ?? documents.find(({ isPersonal }) => !isPersonal) ?? documents[0];
  const actions = (
    <>
      <ProgressBar />
      <button type="button" onClick={() => show("record")}>
        再记一件事
      </button>
      {current && button("下载本次全部文件（ZIP）", {}, "primary")}
    </>
  );
  return (
    <Page class="step-papers" title={`${day} ${papers?.title ?? ""}`} actions={actions}>
      {current && banner}
      <Answered answer={papers ?? answer}>
        {({ blanks }) =>
          current ? (
            <div class="desk-of-step">
              <DocumentList isOpen documents={documents} current={current.name} onChoose={choose} />
              <Preview
                {...scope}
                document={current}
                inputs={[papers]}
                button={button}
                above={() => answer && "problems" in answer && <NoteList notes={answer.problems} />}
              />
              <Blanks blanks={blanks} />
            </div>
          ) : (
            <Empty icon="check" title="这一步已经记入，没有需要出具的文件" />
          )
        }
      </Answered>
    </Page>
  );
}

/** A whole table of terms is too much for a side panel, so it is a link. */
function fitsHere(path: Path): boolean {
  return (
    planForm.declarationOf(path) !== undefined &&
    (path[0] === "records" || path[0] === "boardMeeting" || isInline(planForm.shapeOf(path)))
  );
}

/** Says whose a field is, unless it is of this step's record. */
function ownerOf(path: Path = []): string {
  if (path.length <= 2 || path[1] === stepDay.value) return "";
  return path[0] === "events" && path.length === 3
    ? (planForm.shapeOf(path.slice(0, 2)).title ?? "")
    : planForm.fullTitleOf(path.slice(0, -1));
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
      {[...seen].map(([key, path], index, all) => (
        <div key={key}>
          {ownerOf(path) !== ownerOf(all[index - 1]?.[1]) && <p class="whose">{ownerOf(path)}</p>}
          <Fields paths={[path]} />
        </div>
      ))}
      {others.map(({ label, path }) => (
        <p key={label + path}>
          {path ? (
            <button type="button" class="link" onClick={() => goToField(fieldOf(planForm.data, path))}>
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
