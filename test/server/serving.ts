import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import type { Edit } from "../../src/editor/edits.ts";
import { startServer } from "../../src/server/server.ts";
import { scratch } from "../disk/output/scratch.ts";

export const SAMPLE = readFileSync("examples/sample.yaml", "utf8");
export const RESERVE = ["awards", 0, "grants", 1, "quantity"];

export function copyOf(...edits: Edit[]) {
  return { file: "plan.yaml", text: SAMPLE, edits };
}

export function upload(name: string, content: string | Uint8Array): FormData {
  const form = new FormData();
  form.set("file", new File([Buffer.from(content)], name));
  return form;
}

/** A server on a working folder of its own. Files are named from that folder, and may lie just outside it. */
export async function serving(files: Record<string, string | Uint8Array> = { "plan.yaml": SAMPLE }) {
  const parent = scratch();
  const folder = join(parent, "work");
  mkdirSync(folder);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries({ ...files, "../assets/index.html": "<!doctype html>" }))
    write(name, content);
  const server = await startServer({ folder, assets: join(parent, "assets") });
  onTestFinished(server.close);
  const { origin, hash, port } = new URL(server.url);
  const secret = hash.slice(1);

  const send = (method: string, route: string, body?: object) =>
    fetch(`${origin}/api/${route}`, {
      method,
      headers: { Authorization: `Bearer ${secret}` },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
  const ask = async (method: string, route: string, body?: object) => (await send(method, route, body)).json();
  const build = async (body: object) => {
    const lines = (await (await send("POST", "build", body)).text()).trim().split("\n");
    return lines.map((line) => JSON.parse(line));
  };
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  return { folder, origin, port, secret, send, ask, build, read, write };
}
