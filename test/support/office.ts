import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "./plans.ts";

/** What LibreOffice makes of each of these Word files. */
export function converted(files: readonly Uint8Array[], filter: string): Buffer[] {
  const cwd = scratchFolder();
  const names = files.map((bytes, index) => {
    writeFileSync(join(cwd, `${index}.docx`), bytes);
    return `${index}.docx`;
  });
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", filter, ...names], { cwd, stdio: "ignore" });
  return names.map((_, index) => readFileSync(join(cwd, `${index}.${filter.split(":")[0]}`)));
}

/** The paragraphs that LibreOffice shows, with their numbers and without white space. */
export function shownLines(files: readonly Uint8Array[]): string[][] {
  return converted(files, "txt:Text (encoded):UTF8").map((text) =>
    String(text)
      .split("\n")
      .map((line) => line.replace(/\s/g, "")),
  );
}
