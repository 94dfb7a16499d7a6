import type { VNode } from "preact";
import { FileButton, TABLE_TYPES } from "../parts/file-button.tsx";
import { announce } from "../state/notices.ts";
import { workingCopy } from "../state/plan.ts";
import { useForm } from "../state/plan-form.ts";
import { request } from "../state/request.ts";
import { Input } from "./input.tsx";
import type { At } from "./shapes.ts";

/** The name of a file beside the plan, which an upload fills in. */
export function FileInput({ path }: At): VNode {
  const form = useForm();
  const upload = async (file: File): Promise<void> => {
    const { name } = await request("POST attachment", { plan: workingCopy().file, file });
    form.set(path, name);
    announce(`已存入工作文件夹：${name}`);
  };
  return (
    <span class="item">
      <Input path={path} />
      <FileButton label="上传" name={`上传：${form.fullTitleOf(path)}`} accept={TABLE_TYPES} onFile={upload} />
    </span>
  );
}
