import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { BuildResult, DocumentListing, WorkingCopy } from "../../editor/protocol.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { Empty } from "../parts/layout.tsx";
import { downloadDocuments, type Order } from "../state/downloads.ts";
import { houseStyle } from "../state/house-style.ts";
import { underWay } from "../state/progress.ts";
import { request } from "../state/request.ts";

export type DownloadButton = (label: string, order: Order, look?: string) => VNode;

/** Which papers a screen is about. */
export interface Scope {
  copy: WorkingCopy;
  /** The day of a step. */
  event?: string;
}

/** A failing plan's papers are downloaded only once the user has asked, in the banner, for them to be marked. */
export function useDownloads(
  { copy, event }: Scope,
  { failing = false, isStale = false },
): [button: DownloadButton, banner: VNode | false] {
  const [marked, setMarked] = useState(false);
  const isBarred = (failing && !marked) || isStale || underWay.value !== undefined;
  const button: DownloadButton = (label, order, look) => (
    <button
      type="button"
      class={look}
      disabled={isBarred}
      onClick={() => downloadDocuments({ ...order, event, marked }, copy)}
    >
      {label}
    </button>
  );
  const banner = failing && (
    <div class="banner is-fail">
      <p>
        <strong>有规则不符合，文件只能预览。</strong>原因见“概览”。
      </p>
      <label>
        <input type="checkbox" checked={marked} onChange={() => setMarked(!marked)} />
        仍要下载，每页带“未通过合规检查”标记
      </label>
    </div>
  );
  return [button, banner];
}

interface PreviewProps extends Scope {
  document: DocumentListing["documents"][number];
  /** The paper is made again when one of these changes. */
  inputs: readonly unknown[];
  button: DownloadButton;
  /** What stands above the paper. */
  above(blanks: BuildResult["blanks"]): ComponentChildren;
}

export function Preview(props: PreviewProps): VNode {
  const { document, button } = props;
  const only = document.name;
  return (
    <section class="preview" aria-label="预览">
      <header>
        <h2>{only.split("/").at(-1)}</h2>
        {document.isWorkbook
          ? button("下载 Excel", { only })
          : [button("下载 Word", { only, format: "docx" }), button("下载 PDF", { only, format: "pdf" })]}
      </header>
      {document.isWorkbook ? <Empty title="这是 Excel 工作簿，请下载后查看" /> : <Paper key={only} {...props} />}
    </section>
  );
}

function Paper({ document: { name }, copy, event, inputs, above }: PreviewProps): VNode {
  const answer = useAnswer(
    () => request("POST build", { ...copy, ...houseStyle.value, event, only: name, format: "html" }),
    [...inputs, houseStyle.value],
  );
  return (
    <Answered answer={answer}>
      {({ url, blanks }) => (
        <>
          {above(blanks)}
          <iframe key={url} title={`预览：${name}`} sandbox="" src={url} />
        </>
      )}
    </Answered>
  );
}
