/** Bundles the command, the library and the page into `dist/` and `assets/`. */
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { packagePath } from "../src/disk/package.ts";
import { licenceNotices } from "./licences.ts";
import { bundlePage } from "./page.ts";

const dist = (...steps: string[]): string => packagePath("dist", ...steps);

/** Large, and loaded only by the commands that need them. Everything else is bundled, so that it loads as one file. */
const INSTALLED = [
  "pdf-lib",
  "fontkit",
  "docx",
  "@e965/xlsx",
  "write-excel-file",
  "handlebars",
  "markdown-it",
  "linebreak",
];

/** The installed pdfjs-dist would bring 60 MB of viewers and native code, so its two modules become files of ours. */
const PDFJS = ["pdf", "pdf.worker"];

const pdfjsApart: Plugin = {
  name: "pdfjs-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^pdfjs-dist\// }, ({ path }) => ({
      path: `./${path.split("/").at(-1)?.replace(".mjs", ".cjs")}`,
      external: true,
    })),
};

const shared: BuildOptions = {
  absWorkingDir: packagePath(),
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  logLevel: "error",
  legalComments: "none",
};

const ours: BuildOptions = {
  ...shared,
  external: INSTALLED,
  plugins: [pdfjsApart],
  alias: { "string-width": "./src/values/width.ts", assert: "./scripts/lazy-assert.cjs" },
};

const asCommonJs: BuildOptions = {
  format: "cjs",
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "moduleUrl" },
  banner: { js: '"use strict";const moduleUrl=require("node:url").pathToFileURL(__filename).href;' },
};

const asModule: BuildOptions = {
  format: "esm",
  splitting: true,
  banner: { js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);' },
};

rmSync(dist(), { recursive: true, force: true });
const results = await Promise.all([
  // The launcher reads this as Latin-1, which is quick, so nothing in it may be left unescaped.
  build({ ...ours, ...asCommonJs, entryPoints: ["src/cli/main.ts"], outfile: dist("main.cjs"), write: false }),
  build({ ...ours, ...asModule, entryPoints: ["src/index.ts"], outdir: dist() }),
  ...PDFJS.map((name) =>
    build({
      ...shared,
      ...asCommonJs,
      entryPoints: [`pdfjs-dist/legacy/build/${name}.mjs`],
      outfile: dist(`${name}.cjs`),
      external: ["@napi-rs/canvas"],
    }),
  ),
]);
const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(dist("main.cjs"), results[0].outputFiles?.[0]?.text.replace(/[^\0-~]/g, toEscape) ?? "");
writeFileSync(
  dist("THIRD-PARTY-LICENCES.txt"),
  licenceNotices([...results.map(({ metafile }) => metafile), await bundlePage()]),
);

copyFileSync(packagePath("scripts", "launcher.cjs"), dist("cli.cjs"));
chmodSync(dist("cli.cjs"), 0o755);
writeFileSync(dist("main.cache"), "");
execFileSync(process.execPath, [
  dist("cli.cjs"),
  "check",
  ...["sample.yaml", "stock-life.yaml", "yueyang-restricted.yaml"].map((name) => packagePath("examples", name)),
]);
