/** Bundles the command, the library and the page, and compiles the templates, into `dist/` and `assets/`. */
import { chmodSync, writeFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { remove } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { compileTemplates } from "./compile-templates.ts";
import { licenceNotices } from "./licences.ts";
import { bundleForNode } from "./node-bundle.ts";
import { bundlePage } from "./page.ts";

const dist = (...steps: string[]): string => packagePath("dist", ...steps);

const mainApart: Plugin = {
  name: "main-apart",
  setup: ({ onResolve }) => onResolve({ filter: /^\.\/main\.ts$/ }, () => ({ path: "./main.cjs", external: true })),
};

remove(dist());
const [forNode, forPage] = await Promise.all([
  bundleForNode(),
  bundlePage(),
  build({
    absWorkingDir: packagePath(),
    entryPoints: ["src/cli/bin.ts"],
    outfile: dist("cli.cjs"),
    bundle: true,
    platform: "node",
    plugins: [mainApart],
    format: "cjs",
    target: "node10",
    logLevel: "error",
  }),
  compileTemplates(),
]);
chmodSync(dist("cli.cjs"), 0o755);
writeFileSync(dist("THIRD-PARTY-LICENCES.txt"), licenceNotices([...forNode, ...forPage]));
