import { existsSync, symlinkSync } from "node:fs";
import { get, request } from "node:http";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { startServer } from "../../src/server/server.ts";
import { copyOf, SAMPLE, serving, upload } from "./serving.ts";

const OUTSIDE = "不在工作文件夹内";
const ROSTER = "工号,姓名,获授数量\nX1,外部名册,100\n";

function statusOf(url: string, headers: Record<string, string>): Promise<number | undefined> {
  return new Promise((resolve, reject) =>
    get(url, { headers }, (reply) => resolve(reply.resume().statusCode)).on("error", reject),
  );
}

describe("who may ask", () => {
  it("gives each run its own secret, on the loopback address", async () => {
    const [one, other] = [await serving(), await serving()];
    expect(one.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const asking = (Authorization: string) => statusOf(`${one.origin}/api/folder`, { Authorization });
    expect(await asking(`Bearer ${one.secret}`)).toBe(200);
    expect(await asking(`Bearer ${other.secret}`)).toBe(401);
    expect(await asking("")).toBe(401);
  });

  it("changes nothing without the secret", async () => {
    const { origin, folder } = await serving();
    const reply = await fetch(`${origin}/api/plan`, { method: "POST", body: '{"example":"sample.yaml"}' });
    expect(reply.status).toBe(401);
    expect(existsSync(join(folder, "sample.yaml"))).toBe(false);
  });

  it.each<Record<string, string>>([
    { Host: "site.example" },
    { Origin: "https://site.example" },
    { Origin: "http://127.0.0.1:1" },
    { Origin: "null" },
  ])("refuses %j even with the secret", async (headers) => {
    const { origin, secret } = await serving();
    for (const route of ["/", "/api/folder"])
      expect(await statusOf(origin + route, { ...headers, Authorization: `Bearer ${secret}` })).toBe(403);
  });

  it("forbids caching, framing and outside loads, on refusals too, and sets no cookie", async () => {
    const { origin } = await serving();
    for (const route of ["/", "/api/folder", "/absent"]) {
      const { headers } = await fetch(origin + route);
      expect(headers.get("Cache-Control")).toBe("no-store");
      expect(headers.get("Content-Security-Policy")).toMatch(/^default-src 'none'.*frame-ancestors 'none'$/);
      expect(headers.get("Content-Security-Policy")).not.toContain("unsafe");
      expect(headers.has("Set-Cookie")).toBe(false);
    }
  });

  it("serves a preview sandboxed, and only once", async () => {
    const { origin, build } = await serving();
    const [{ url }] = await build({ ...copyOf(), only: "合规检查报告", format: "html" });
    expect((await fetch(origin + url)).headers.get("Content-Security-Policy")).toMatch(
      /frame-ancestors 'self'; sandbox$/,
    );
    expect((await fetch(origin + url)).status).toBe(404);
  });

  it("says so when the port is taken", async () => {
    const { folder, port } = await serving();
    await expect(startServer({ folder, port: Number(port) })).rejects.toThrow(`Port ${port} is taken`);
  });
});

describe("what may be sent", () => {
  it("refuses a body over the limit", async () => {
    const { origin, secret } = await serving();
    const headers = { Authorization: `Bearer ${secret}`, "Content-Length": String(100 * 1024 * 1024) };
    const status = await new Promise((resolve) => {
      const sending = request(`${origin}/api/check`, { method: "POST", headers }, ({ statusCode }) =>
        resolve(statusCode),
      );
      sending.on("error", resolve).flushHeaders();
    });
    expect(status).toBe(413);
  });

  it.each([
    {},
    { ...copyOf(), edits: [{ op: "set", path: [], value: "" }] },
    { ...copyOf(), edits: [{ op: "set", path: ["a"], value: 1 }] },
  ])("refuses a malformed request (%#)", async (body) => {
    expect((await (await serving()).send("POST", "check", body)).status).toBe(400);
  });
});

describe("files outside the working folder", () => {
  async function withNeighbours() {
    const served = await serving({ "plan.yaml": SAMPLE, "../other.yaml": SAMPLE, "../people.csv": ROSTER });
    symlinkSync(join(served.folder, "../other.yaml"), join(served.folder, "link.yaml"));
    symlinkSync(join(served.folder, ".."), join(served.folder, "up"));
    return served;
  }

  it("are not listed, opened, saved or created", async () => {
    const { ask, folder, read } = await withNeighbours();
    const { version } = await ask("GET", "plan?file=plan.yaml");
    expect((await ask("GET", "folder")).plans).toEqual(["plan.yaml"]);
    for (const file of [
      "../other.yaml",
      join(folder, "../other.yaml"),
      "link.yaml",
      "up/other.yaml",
      "up/new/a.yaml",
    ]) {
      const answers = [
        await ask("GET", `plan?${new URLSearchParams({ file })}`),
        await ask("PUT", "plan", { file, text: "changed", edits: [], version }),
        await ask("POST", "plan", { file, text: "format: 1" }),
      ];
      for (const { problems } of answers) expect(problems[0].message).toContain(OUTSIDE);
    }
    expect(read("../other.yaml")).toBe(SAMPLE);
    expect(existsSync(join(folder, "../new"))).toBe(false);
  });

  it("are not read as a plan's roster, ratings or calendar", async () => {
    const { ask, folder } = await withNeighbours();
    for (const name of ["../people.csv", "..\\people.csv", "up/people.csv", join(folder, "../people.csv")]) {
      const { notes } = await ask(
        "POST",
        "check",
        copyOf(
          { op: "set", path: ["calendar"], value: name },
          { op: "set", path: ["awards", 0, "grants", 0, "roster"], value: name },
          {
            op: "set",
            path: ["events", 0],
            value: { date: "2026-04-20", type: "assessment", year: "2025", ratings: name },
          },
        ),
      );
      const refused = notes.filter(({ message }) => message.includes(OUTSIDE)).map(({ path }) => path.at(-1));
      expect(refused.sort()).toEqual(["calendar", "ratings", "roster"]);
      const { problems } = await ask("GET", `roster?${new URLSearchParams({ plan: "plan.yaml", name })}`);
      expect(problems[0].message).toContain(OUTSIDE);
    }
  });

  it("are not written by an upload", async () => {
    const { ask, read } = await withNeighbours();
    expect(await ask("POST", "attachment?plan=plan.yaml", upload("../../a.csv", ROSTER))).toEqual({ name: "a.csv" });
    expect(read("a.csv")).toBe(ROSTER);
    const { problems } = await ask("POST", "attachment?plan=../other.yaml", upload("b.csv", ROSTER));
    expect(problems[0].message).toContain(OUTSIDE);
  });

  it("nor is any other kind of file inside it opened or written", async () => {
    const { send } = await serving({ ".env": "KEY=1" });
    expect((await send("GET", "plan?file=.env")).status).toBe(422);
    expect((await send("POST", "plan", { file: "run.sh", text: "" })).status).toBe(422);
    expect((await send("POST", "attachment?plan=plan.yaml", upload("run.sh", ""))).status).toBe(422);
  });
});
