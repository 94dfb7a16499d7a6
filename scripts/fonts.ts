import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeFolder } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";

const SOURCES = {
  "NotoSerifSC-Regular.ttf": "400Regular/NotoSerifSC_400Regular.ttf",
  "NotoSerifSC-Bold.ttf": "700Bold/NotoSerifSC_700Bold.ttf",
  "OFL.txt": "LICENSE_FONT",
};

/** The font package is 115 MB, so only the two weights in use, and their licence, ship with equiplan. */
export function copyFonts(): void {
  const from = dirname(createRequire(import.meta.url).resolve("@expo-google-fonts/noto-serif-sc"));
  const to = packagePath("assets", "fonts");
  makeFolder(to);
  for (const [name, source] of Object.entries(SOURCES)) copyFileSync(join(from, source), join(to, name));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) copyFonts();
