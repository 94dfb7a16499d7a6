import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { textOf } from "../../editor/edits.ts";
import type { RosterReading } from "../../editor/protocol.ts";
import { FIRST_GRANT, PRICE_FILE, ROSTER, UNNAMED_PLAN } from "../../editor/wizard/paths.ts";
import type { Path } from "../../messages/problem.ts";
import { grouped } from "../../values/format.ts";
import { FileButton, TABLE_TYPES } from "../parts/file-button.tsx";
import { Notes, Remarks } from "../parts/notes.tsx";
import { attempt } from "../state/notices.ts";
import { useForm } from "../state/plan-form.ts";
import { download, request } from "../state/request.ts";
import { today } from "../state/time.ts";

interface UploadProps {
  label: string;
  path: Path;
  /** Reads the file once it is in the working folder. If it throws, the plan does not take the file. */
  onKept?(name: string): Promise<void>;
  children: ComponentChildren;
}

function Upload({ label, path, onKept, children }: UploadProps): VNode {
  const form = useForm();
  const kept = textOf(form.typedAt(path));
  const keep = async (file: File): Promise<void> => {
    const { name } = await request("POST attachment", { plan: UNNAMED_PLAN, file });
    await onKept?.(name);
    form.set(path, name);
  };
  return (
    <div class="field">
      <span class="label">{label}</span>
      <div class="control">
        <FileButton label={kept ? "换一份" : "选择文件"} name={label} accept={TABLE_TYPES} onFile={keep} />
        <span class="kept" title={kept}>
          {kept}
        </span>
        {kept && (
          <button type="button" class="link" aria-label={`不用${label}`} onClick={() => form.remove(path)}>
            不用
          </button>
        )}
      </div>
      <div class="about">
        {children}
        <Notes notes={form.notesUnder(path)} />
      </div>
    </div>
  );
}

export function RosterUpload(): VNode {
  const form = useForm();
  const [reading, setReading] = useState<RosterReading>();
  const read = async (name: string): Promise<void> => {
    const roster = await request("GET roster", { plan: UNNAMED_PLAN, name });
    setReading(roster);
    form.set([...FIRST_GRANT, "quantity"], grouped(roster.total));
  };
  const template = async (): Promise<void> => download(await request("GET roster-template", { today: today() }));
  return (
    <Upload label="名册" path={ROSTER} onKept={read}>
      <p class="help">
        {form.typedAt(ROSTER) && reading ? reading.summary : "首次授予的全部人员，Excel 或 CSV。"}
        <button type="button" class="link" onClick={() => attempt(template)}>
          下载名册模板
        </button>
      </p>
      <Remarks remarks={(form.typedAt(ROSTER) && reading?.remarks) || []} />
    </Upload>
  );
}

export function PriceUpload(): VNode {
  return (
    <Upload label="行情文件" path={PRICE_FILE}>
      <p class="help">行情软件导出的日线（不复权），含成交量和成交额，截至公告前一个交易日。</p>
    </Upload>
  );
}
