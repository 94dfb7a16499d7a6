import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { BuildResult, DocumentListing, Refusal, WorkingCopy } from "../../editor/protocol.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { Empty } from "../parts/layout.tsx";
import { NoteList } from "../parts/notes.tsx";
import { returns } from "../state/checking.ts";
import { downloadDocuments, type Order } from "../state/downloads.ts";
import { houseStyle } from "../state/house-style.ts";
import { asOf, data } from "../state/plan.ts";
import { underWay } from "../state/progress.ts";
import { request } from "../state/request.ts";
import { afterTyping } from "../state/time.ts";

export type DownloadButton = (label: string, order: Order, look?: string) => VNode;

/** Which papers a screen is about. */
export interface Scope {
  copy: WorkingCopy;
  /** The day of a step. */
  event?: string;
}

/** Papers take longer to make than verdicts, so they wait for a longer pause. */
const PAUSES = 3;

/** The last listing stays while a half-typed value is refused, so that no field goes away under the cursor. */
export function usePapers<Listing extends DocumentListing>(
  list: () => Promise<Listing>,
): { papers?: Listing; faults?: Refusal } {
  const last = useRef<Listing | undefined>(undefined);
  const answer = useAnswer(
    async (signal) => {
      if (last.current) await afterTyping(signal, PAUSES);
      return list();
    },
    [data.value, asOf.value, returns.value],
  );
  if (answer && "problems" in answer) return { papers: last.current, faults: answer };
  last.current = answer;
  return { papers: answer };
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
  /** The paper is made again with each new one. */
  listing?: DocumentListing;
  /** Why what is typed now cannot be printed. */
  faults?: Refusal;
  button: DownloadButton;
  onMade?(made: BuildResult): void;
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
      <NoteList notes={props.faults?.problems ?? []} />
      {document.isWorkbook ? <Empty title="这是 Excel 工作簿，请下载后查看" /> : <Paper key={only} {...props} />}
    </section>
  );
}

function Paper({ document: { name }, copy, event, listing, onMade }: PreviewProps): VNode {
  const answer = useAnswer(
    () => request("POST build", { ...copy, ...houseStyle.value, event, only: name, format: "html" }),
    [listing, houseStyle.value],
  );
  useEffect(() => {
    if (answer && "url" in answer) onMade?.(answer);
  }, [answer]);
  return (
    <Answered answer={answer}>
      {({ url }) => <iframe key={url} title={`预览：${name}`} sandbox="" src={url} />}
    </Answered>
  );
}
