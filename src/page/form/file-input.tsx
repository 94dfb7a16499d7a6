import type { VNode } from "preact";
import { pathName } from "../../editor/fields.ts";
import { FileButton } from "../parts/file-button.tsx";
import { announce } from "../state/notices.ts";
import { data, workingCopy } from "../state/plan.ts";
import { request } from "../state/request.ts";
import { Input } from "./input.tsx";
import { type At, set } from "./shapes.ts";

/** The name of a file beside the plan, which an upload fills in. */
export function FileInput({ path }: At): VNode {
  const upload = async (file: File): Promise<void> => {
    const { name } = await request("POST attachment", { plan: workingCopy().file, file });
    set(path, name);
    announce(`已存入工作文件夹：${name}`);
  };
  return (
    <span class="item">
      <Input path={path} />
      <FileButton
        label="上传"
        name={`上传：${pathName(data.value, path)}`}
        accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt"
        onFile={upload}
      />
    </span>
  );
}
