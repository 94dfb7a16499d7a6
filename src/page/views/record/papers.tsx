import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { WorkingCopy } from "../../../editor/protocol.ts";
import { Answered } from "../../parts/answer.tsx";
import { Empty, Page } from "../../parts/layout.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { houseStyle } from "../../state/house-style.ts";
import { show } from "../../state/navigation.ts";
import { workingCopy } from "../../state/plan.ts";
import { stepDay } from "../../state/recording.ts";
import { request } from "../../state/request.ts";
import { Blanks } from "../blanks.tsx";
import { DocumentList } from "../document-list.tsx";
import { Preview, useDownloads, usePapers } from "../preview.tsx";

/** A step's papers are made even if 截至日 is before it. */
function wholePlan(): WorkingCopy {
  return { ...workingCopy(), asOf: undefined };
}

export function StepPapersView(): VNode {
  const day = stepDay.value;
  const { papers, faults } = usePapers(() => request("POST step-papers", { ...wholePlan(), ...houseStyle.value, day }));
  const scope = { copy: wholePlan(), event: day };
  const [button, banner] = useDownloads(scope, { failing: papers?.failing, isStale: faults !== undefined });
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
    <Page class="papers" title={`${day} ${papers?.title ?? ""}`} actions={actions}>
      {current && banner}
      <Answered answer={papers ?? faults}>
        {({ blanks }) =>
          current ? (
            <div class="papers-desk">
              <DocumentList isOpen documents={documents} current={current.name} onChoose={choose} />
              <Preview {...scope} document={current} listing={papers} button={button} faults={faults} />
              <Blanks blanks={blanks} day={day} />
            </div>
          ) : (
            <Empty icon="check" title="这一步已经记入，没有需要出具的文件" />
          )
        }
      </Answered>
    </Page>
  );
}
