/** Bundles the command, the library and the page, and compiles the templates, into `dist/` and `assets/`. */
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { remove } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { compileTemplates } from "./compile-templates.ts";
import { leanPackages } from "./lean-packages.ts";
import { licenceNotices } from "./licences.ts";
import { bundlePage } from "./page.ts";

const dist = (...steps: string[]): string => packagePath("dist", ...steps);
const { dependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));

const shared: BuildOptions = { absWorkingDir: packagePath(), bundle: true, platform: "node", logLevel: "error" };

const mainApart: Plugin = {
  name: "main-apart",
  setup: ({ onResolve }) => onResolve({ filter: /^\.\/main\.ts$/ }, () => ({ path: "./main.js", external: true })),
};

remove(dist());
const [{ metafile }, page] = await Promise.all([
  // The command and the library share their chunks. A package is either installed, as one of `dependencies`, or bundled.
  build({
    ...shared,
    entryPoints: { main: "src/cli/main.ts", index: "src/index.ts" },
    outdir: dist(),
    external: Object.keys(dependencies),
    plugins: [leanPackages],
    mainFields: ["module", "main"],
    // For a browser, a package holds its data. For Node.js, it may read a file that is not beside the bundle.
    conditions: ["browser", "module"],
    alias: {
      // For laying out help. Its own tables of characters take longer to load than a plan takes to check.
      "string-width": "./src/values/width.ts",
      // The main entry would also teach `require` to load templates.
      handlebars: "handlebars/lib/handlebars.js",
    },
    format: "esm",
    splitting: true,
    target: "node20.19",
    minify: true,
    metafile: true,
    legalComments: "none",
    // Bundled CommonJS packages still ask for Node's own modules with `require`.
    banner: { js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);' },
  }),
  bundlePage(),
  build({
    ...shared,
    entryPoints: ["src/cli/bin.ts"],
    outfile: dist("cli.cjs"),
    plugins: [mainApart],
    format: "cjs",
    target: "node10",
    supported: { "dynamic-import": true },
  }),
  compileTemplates(),
]);
chmodSync(dist("cli.cjs"), 0o755);
writeFileSync(dist("THIRD-PARTY-LICENCES.txt"), licenceNotices([metafile, page]));
