#!/usr/bin/env node
// Built apart from the rest, in old syntax, so that a Node.js which cannot parse the command can still say why.
import nodeModule from "node:module";
import { unsupportedNode } from "./node-version.ts";

const refusal = unsupportedNode(process.versions.node);
if (refusal) {
  process.stderr.write(`${refusal.zh}\n${refusal.en}\n`);
  process.exitCode = 2;
} else {
  (nodeModule as { enableCompileCache?(): void }).enableCompileCache?.();
  void import("./main.ts");
}
