import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Blank } from "../../editor/steps/blanks.ts";
import { Answered } from "../parts/answer.tsx";
import { Select } from "../parts/choices.tsx";
import { Page } from "../parts/layout.tsx";
import { ProgressBar } from "../parts/progress-bar.tsx";
import type { Order } from "../state/downloads.ts";
import { workingCopy } from "../state/plan.ts";
import { request } from "../state/request.ts";
import { Blanks } from "./blanks.tsx";
import { DocumentList } from "./document-list.tsx";
import { Preview, useDownloads, usePapers } from "./preview.tsx";
import { TemplateChoice } from "./tools/house-style.tsx";

const FORMATS = [
  { value: "docx", label: "全部为 Word" },
  { value: "pdf", label: "全部为 PDF" },
];

export function DocumentsView(): VNode {
  const copy = workingCopy();
  const { papers, faults } = usePapers(() => request("POST documents", copy));
  const { documents = [], failing } = papers ?? {};
  const [button, banner] = useDownloads({ copy }, { failing, isStale: faults !== undefined });
  const [chosen, choose] = useState("");
  const [format, setFormat] = useState("");
  const [left, setLeft] = useState({ name: "", blanks: [] as Blank[] });
  const current = documents.find(({ name }) => name === chosen) ?? documents[0];
  const batch = { format: (format || undefined) as Order["format"] };
  const actions = papers && (
    <>
      <ProgressBar />
      <TemplateChoice />
      <Select
        aria-label="打包下载的格式"
        placeholder="公司文件 Word 和 PDF，个人文件 PDF"
        choices={FORMATS}
        value={format}
        onChoose={setFormat}
      />
      {documents.some(({ canMerge }) => canMerge) && button("合并打印协议", { merge: true })}
      {button("下载全部（ZIP）", batch, "primary")}
    </>
  );
  return (
    <Page class="papers" title="预览与下载" actions={actions}>
      {banner}
      <Answered answer={papers ?? faults} refused="处理完以下各项才能生成文件。">
        {() =>
          current && (
            <div class="papers-desk">
              <DocumentList
                documents={documents}
                current={current.name}
                onChoose={choose}
                downloadButton={(label, order) => button(label, { ...batch, ...order }, "link")}
              />
              <Preview
                document={current}
                copy={copy}
                listing={papers}
                faults={faults}
                button={button}
                onMade={({ blanks }) => setLeft({ name: current.name, blanks })}
              />
              {left.name === current.name && (
                <Blanks key={left.name} blanks={left.blanks} day={/^[\d-]+/.exec(current.step)?.[0] ?? "approval"} />
              )}
            </div>
          )
        }
      </Answered>
    </Page>
  );
}
