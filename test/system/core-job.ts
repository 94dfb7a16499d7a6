import { build } from "../../src/actions/build.ts";
import { check } from "../../src/actions/check.ts";

const PLAN = "examples/yueyang-restricted.yaml";

/** Checks an example, and writes its draft and its first agreement as PDF and Word. It runs on any host. */
export async function checkAndBuild(host) {
  const { findings } = await check(host, PLAN, {});
  const built = await build(host, PLAN, { only: ["plan", "agreement"], formats: ["pdf", "docx"] });
  const files = [];
  for (const { path, render } of built.files.slice(0, 4)) files.push({ path, bytes: await render() });
  return { findings: JSON.stringify(findings), files };
}
