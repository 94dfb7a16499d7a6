import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { remove } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { licenceNotices } from "./licences.ts";

const ENTRIES = ["page.tsx", "standalone/worker.ts", "page.css", "index.html", "icon.svg"];
const OWN_AND_FONT_LICENCES = ["LICENSE", "assets/fonts/OFL.txt", "assets/cmaps/LICENSE"];

/** Bundles the page into assets/page/, from which `serve` gives it out and `page` makes the single file. Lists the files that went into it. */
export async function bundlePage(): Promise<string[]> {
  const outdir = packagePath("assets", "page");
  remove(outdir);
  const { metafile } = await build({
    absWorkingDir: packagePath(),
    entryPoints: ENTRIES.map((name) => `src/page/${name}`),
    entryNames: "[name]",
    loader: { ".html": "copy", ".svg": "copy" },
    outdir,
    bundle: true,
    // Its main entry needs the Buffer of Node.js.
    alias: { "csv-parse/sync": "csv-parse/browser/esm/sync" },
    minify: true,
    // A page opened from disk cannot load a module.
    format: "iife",
    logLevel: "error",
    charset: "utf8",
    target: ["chrome111", "firefox115", "safari16.4"],
    metafile: true,
  });
  const bundled = Object.keys(metafile.inputs);
  const licences = OWN_AND_FONT_LICENCES.map((file) => `${file}\n\n${readFileSync(packagePath(file), "utf8")}`);
  writeFileSync(join(outdir, "LICENCES.txt"), [...licences, licenceNotices(bundled)].join("\n\n"));
  return bundled;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundlePage();
