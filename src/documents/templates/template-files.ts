import { decodeText } from "../../formats/decode.ts";
import type { Folder, Host } from "../../host/host.ts";
import { pathIn } from "../../host/paths.ts";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { type CompiledTemplates, compiledIn } from "./compiled.ts";

export interface TemplateFile {
  /** Its path inside the folder, with `/`: `plan/purpose.hbs`. */
  name: string;
  file: string;
  source: string;
}

export interface TemplateFiles {
  shipped: readonly TemplateFile[];
  /** The firm's, which stand in place of those of the same name. */
  own: readonly TemplateFile[];
  compiled?: CompiledTemplates;
}

export const EXTENSION = ".hbs";
export const TERMS_FILE = "terms.yaml";

export async function loadTemplates(host: Host, ownFolder?: string): Promise<TemplateFiles> {
  return {
    shipped: await templatesIn(host.shipped, "templates"),
    own: ownFolder === undefined ? [] : await templatesIn(host.folder, ownFolder),
    compiled: await compiledIn(host.shipped),
  };
}

export async function templatesIn(folder: Folder, path: string): Promise<TemplateFile[]> {
  const names =
    (await folder.list(path)) ??
    refuse(
      text(
        "找不到这个模板文件夹。可用 equiplan templates 导出一份。",
        "There is no such folder of templates. Make one with equiplan templates.",
      ),
      { location: startOf(path) },
    );
  return Promise.all(
    names
      .filter((name) => !/(?:^|\/)[.~]/.test(name) && (/\.hbs(?:\.txt)?$/.test(name) || name === TERMS_FILE))
      .sort()
      .map(async (name) => {
        const file = pathIn(path, name);
        return { name, file, source: decodeText(await folder.read(file), file) };
      }),
  );
}
