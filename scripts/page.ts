import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Metafile } from "esbuild";
import { remove } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { licenceNotices } from "./licences.ts";

const OWN_AND_FONT_LICENCES = ["LICENSE", "assets/fonts/OFL.txt", "assets/cmaps/LICENSE"];

/** Bundles the local page into assets/page/. */
export async function bundlePage(): Promise<Metafile> {
  const outdir = packagePath("assets", "page");
  remove(outdir);
  const { metafile } = await build({
    absWorkingDir: packagePath(),
    entryPoints: ["page.tsx", "page.css", "index.html", "icon.svg"].map((name) => `src/page/${name}`),
    loader: { ".html": "copy", ".svg": "copy" },
    outdir,
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    target: ["chrome111", "firefox115", "safari16.4"],
    metafile: true,
  });
  const licences = OWN_AND_FONT_LICENCES.map((file) => `${file}\n\n${readFileSync(packagePath(file), "utf8")}`);
  writeFileSync(join(outdir, "LICENCES.txt"), [...licences, licenceNotices([metafile])].join("\n\n"));
  return metafile;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundlePage();
