import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { BuildResult, DocumentListing } from "../../editor/protocol.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { Select } from "../parts/choices.tsx";
import { ProgressBar } from "../parts/progress-bar.tsx";
import { returns } from "../state/checking.ts";
import { downloadDocuments, type Order } from "../state/downloads.ts";
import { houseStyle } from "../state/house-style.ts";
import { goToField } from "../state/navigation.ts";
import { asOf, data, workingCopy } from "../state/plan.ts";
import { underWay } from "../state/progress.ts";
import { request } from "../state/request.ts";
import { DocumentList } from "./document-list.tsx";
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
  const [marked, setMarked] = useState(false);
  const current = documents.find(({ name }) => name === chosen) ?? documents[0];
  const isBarred = (failing && !marked) || underWay.value !== undefined;
  const button = (label: string, order: Order, look?: string): VNode => (
    <button type="button" class={look} disabled={isBarred} onClick={() => downloadDocuments({ ...order, marked })}>
      {label}
    </button>
  );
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
      {failing && (
        <div class="banner is-fail">
          <p>
            <strong>有规则不符合，文件只能预览。</strong>请先修改计划。
          </p>
          <label>
            <input type="checkbox" checked={marked} onChange={() => setMarked(!marked)} />
            仍要下载，每页带“未通过合规检查”标记
          </label>
        </div>
      )}
      <DocumentList
        documents={documents}
        current={current?.name}
        onChoose={choose}
        downloadButton={(label, order) => button(label, { ...batch, ...order }, "link")}
      />
      {current && (
        <section class="preview" aria-label="预览">
          <header>
            <h2>{current.name.split("/").at(-1)}</h2>
            {current.isWorkbook ? (
              button("下载 Excel", { only: current.name })
            ) : (
              <>
                {button("下载 Word", { only: current.name, format: "docx" })}
                {button("下载 PDF", { only: current.name, format: "pdf" })}
              </>
            )}
          </header>
          {current.isWorkbook ? (
            <p class="help waiting">这是 Excel 工作簿，主要内容可在“权益台账”中查看。</p>
          ) : (
            <Preview key={current.name} name={current.name} />
          )}
        </section>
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

function Preview({ name }: { name: string }): VNode {
  const answer = useAnswer(
    () => request("POST build", { ...workingCopy(), ...houseStyle.value, only: name, format: "html" }),
    [data.value, asOf.value, houseStyle.value, returns.value],
  );
  return (
    <Answered answer={answer}>
      {({ url, blanks }) => (
        <>
          {blanks.length > 0 && <Blanks blanks={blanks} />}
          <iframe key={url} title={`预览：${name}`} sandbox="" src={url} />
        </>
      )}
    </Answered>
  );
}
