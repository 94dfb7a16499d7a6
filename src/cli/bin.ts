#!/usr/bin/env node
// Built apart from the rest, in old syntax, so that a Node.js which cannot parse the command can still say why.
import nodeModule from "node:module";
import { faultOfNode, unsupportedNode } from "./node-version.ts";

const refusal = unsupportedNode(process.versions.node);
const message = refusal ?? faultOfNode(process.versions.node);
if (message) process.stderr.write(`${message.zh}\n${message.en}\n`);
if (refusal) {
  process.exitCode = 2;
} else {
  (nodeModule as { enableCompileCache?(): void }).enableCompileCache?.();
  void import("./main.ts");
}
