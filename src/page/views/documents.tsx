import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { BuildResult, DocumentListing } from "../../editor/protocol.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { Select } from "../parts/choices.tsx";
import { ProgressBar } from "../parts/progress-bar.tsx";
import { returns } from "../state/checking.ts";
import type { Order } from "../state/downloads.ts";
import { goToField } from "../state/navigation.ts";
import { asOf, data, workingCopy } from "../state/plan.ts";
import { request } from "../state/request.ts";
import { DocumentList } from "./document-list.tsx";
import { Preview, useDownloads } from "./preview.tsx";
import { TemplateChoice } from "./tools/house-style.tsx";

const FORMATS = [
  { value: "docx", label: "全部为 Word" },
  { value: "pdf", label: "全部为 PDF" },
];

export function DocumentsView(): VNode {
  const answer = useAnswer(() => request("POST documents", workingCopy()), [data.value, asOf.value, returns.value]);
  return (
    <main class="documents">
      <h1 tabIndex={-1}>预览与下载</h1>
      <Answered answer={answer} refused="处理完以下各项才能生成文件。">
        {(listing) => <Documents {...listing} />}
      </Answered>
    </main>
  );
}

function Documents({ failing, documents }: DocumentListing): VNode {
  const [chosen, choose] = useState("");
  const [format, setFormat] = useState("");
  const current = documents.find(({ name }) => name === chosen) ?? documents[0];
  const copy = workingCopy();
  const [button, banner] = useDownloads({ copy }, { failing });
  const batch = { format: (format || undefined) as Order["format"] };
  return (
    <>
      <div class="batch">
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
      </div>
      {banner}
      <DocumentList
        documents={documents}
        current={current?.name}
        onChoose={choose}
        downloadButton={(label, order) => button(label, { ...batch, ...order }, "link")}
      />
      {current && (
        <Preview
          document={current}
          copy={copy}
          inputs={[data.value, asOf.value, returns.value]}
          button={button}
          above={(blanks) => blanks.length > 0 && <Blanks blanks={blanks} />}
        />
      )}
    </>
  );
}

/** One line until it is opened, since a paper may have dozens. */
function Blanks({ blanks }: Pick<BuildResult, "blanks">): VNode {
  const distinct = [...new Map(blanks.map((blank) => [blank.label, blank])).values()];
  return (
    <details class="blanks">
      <summary>
        <strong>留空待补 {distinct.length} 项</strong> <span>{distinct.map(({ label }) => label).join("、")}</span>
      </summary>
      <p>
        {distinct.map(({ label, path }) =>
          path ? (
            <button key={label} type="button" class="link" onClick={() => goToField(path)}>
              {label}
            </button>
          ) : (
            <span key={label}>{label}（在 Word 中补写）</span>
          ),
        )}
      </p>
    </details>
  );
}
