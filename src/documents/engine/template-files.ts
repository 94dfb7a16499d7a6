import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { explainFileError } from "../../disk/errors.ts";
import { packagePath } from "../../disk/package.ts";
import { readInput } from "../../disk/read.ts";
import { decodeText } from "../../formats/decode.ts";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";

export interface TemplateFile {
  /** Its path inside the folder, with `/`: `plan/purpose.hbs`. */
  name: string;
  file: string;
}

export const TERMS_FILE = "terms.yaml";

export function templateFiles(folder = packagePath("templates")): TemplateFile[] {
  if (!existsSync(folder))
    refuse(
      text(
        "找不到这个模板文件夹。可用 equiplan templates 导出一份。",
        "There is no such folder of templates. Make one with equiplan templates.",
      ),
      { location: startOf(folder) },
    );
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((path) => ({ name: path.replaceAll("\\", "/"), file: join(folder, path) }))
      .filter(({ name }) => !/(?:^|\/)[.~]/.test(name) && (/\.hbs(?:\.txt)?$/.test(name) || name === TERMS_FILE))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw explainFileError(error, folder);
  }
}

export function readTemplate({ file }: TemplateFile): string {
  return decodeText(readInput(file), file);
}
