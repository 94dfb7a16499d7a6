import { sha256, utf8 } from "../formats/bytes.ts";
import { pack, toBase64 } from "../formats/packed.ts";
import type { Folder, Host } from "../host/host.ts";

/** In the order in which the page wants them. A browser shows it while it is still reading the fonts. */
const PACKED_FILES = ["assets/page/worker.js", "assets/page/LICENCES.txt"];
const PACKED_FOLDERS = ["examples", "templates", "assets/cmaps", "assets/fonts"];

/**
 * A worker and a preview take the policy of the page. The worker needs `unsafe-eval` for Handlebars, which compiles
 * templates to functions, and a preview needs its inline styles. No script runs but these two, and none can connect.
 */
function policyFor(scriptHash: string): string {
  return [
    "default-src 'none'",
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'sha256-${scriptHash}' 'unsafe-eval'`,
    "worker-src blob:",
    "frame-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
  ].join("; ");
}

async function packedPaths(shipped: Folder): Promise<string[]> {
  const paths = [...PACKED_FILES];
  for (const folder of PACKED_FOLDERS)
    paths.push(...((await shipped.list(folder)) ?? []).sort().map((name) => `${folder}/${name}`));
  return paths;
}

/** The whole product as one HTML file. `page/standalone/packed-files.ts` reads what is packed into it. */
export async function singleFilePage({ shipped }: Host): Promise<string> {
  const asset = async (name: string): Promise<string> =>
    new TextDecoder().decode(await shipped.read(`assets/page/${name}`));
  const script = await asset("page.js");
  const paths = await packedPaths(shipped);
  const packed: string[] = [];
  for (const path of paths)
    packed.push(`<script type="text/plain" id="${path}">${pack(await shipped.read(path))}</script>`);
  return `<!doctype html>
<html lang="zh-CN">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(toBase64(await sha256(utf8(script))))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="google" content="notranslate">
<title>equiplan</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(await asset("icon.svg"))}">
<style>${await asset("page.css")}</style>
</head>
<body spellcheck="false">
<div id="app"><p>正在打开 equiplan。若一直停在这里，请用较新的 Chrome 或 Edge 打开本文件，并允许运行 JavaScript。</p></div>
<script type="application/json" id="packed-paths">${JSON.stringify(paths)}</script>
<script>${script}</script>
${packed.join("\n")}
<template></template>
</body>
</html>
`;
}
