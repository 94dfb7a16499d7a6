import { posix } from "node:path";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { stream } from "hono/streaming";
import { check } from "../actions/check.ts";
import { importPlan } from "../actions/import.ts";
import { review } from "../actions/review.ts";
import type { Value } from "../editor/edits.ts";
import type { BuildEvent, Checked, FolderListing, Refusal, WorkingCopy } from "../editor/protocol.ts";
import { figuresOf } from "../editor/views/figures.ts";
import { refusalOf } from "../editor/views/notes.ts";
import { reviewedDraft } from "../editor/views/review.ts";
import { verdictsOn } from "../editor/views/verdicts.ts";
import { dataIn } from "../editor/yaml/edit-source.ts";
import { InputError } from "../messages/problem.ts";
import type { PlanFile } from "../plan/model.ts";
import { loadPlan } from "../plan/read/load.ts";
import type { Day } from "../values/day.ts";
import { requireDay } from "../values/parse.ts";
import { attach, rosterReading } from "./attachments.ts";
import { buildDocuments, listDocuments } from "./documents.ts";
import { copyExample, listExamples } from "./examples.ts";
import type { WorkingFolder } from "./folder.ts";
import { addPlan, editedText, openPlan, plansIn, savePlan, versionOf } from "./plans.ts";
import { asBuildRequest, asNewPlan, asSaveRequest, asWorkingCopy, parameter, uploadIn } from "./requests.ts";
import { blobOf, type Results } from "./results.ts";

type Work<T> = (planFile: PlanFile, data: Value, asOf: Day | undefined) => T | Promise<T>;

/** Every failure reaches the page in one shape. */
export function refusalFor(error: unknown): Refusal {
  if (error instanceof InputError) return refusalOf(error);
  const message = error instanceof HTTPException ? error.message : `equiplan 内部错误：${error}`;
  return { problems: [{ status: "error", message }] };
}

/** The routes under `/api`. The server keeps no plan: each request brings its own working copy. */
export function apiRoutes(folder: WorkingFolder, results: Results, requested: string | undefined): Hono {
  const { host } = folder;
  async function withPlan<T>(copy: WorkingCopy, work: Work<T>): Promise<T | Refusal> {
    const source = editedText(copy);
    const data = dataIn(source, copy.file);
    try {
      return await work(
        await loadPlan(host.folder, { file: copy.file, text: source }),
        data,
        copy.asOf ? requireDay(copy.asOf) : undefined,
      );
    } catch (error) {
      if (error instanceof InputError) return refusalOf(error, data);
      throw error;
    }
  }
  const answer = (result: object): Response => Response.json(result, { status: "problems" in result ? 422 : 200 });

  const api = new Hono();

  api.get("/folder", (c) =>
    c.json({
      folder: folder.root,
      plans: plansIn(folder),
      examples: listExamples(),
      requested,
    } satisfies FolderListing),
  );

  api.post("/plan", async (c) => {
    const wanted = asNewPlan(await c.req.text());
    const file = "example" in wanted ? copyExample(folder, wanted.example) : addPlan(folder, wanted.file, wanted.text);
    return Response.json(openPlan(folder, file), { status: 201 });
  });

  api.get("/plan", (c) => Response.json(openPlan(folder, parameter(c, "file"))));

  api.put("/plan", async (c) => {
    const saved = savePlan(folder, asSaveRequest(await c.req.text()));
    if (!saved) throw new HTTPException(409, { message: "文件已被其他程序改动，未予覆盖。" });
    return c.json(saved);
  });

  api.post("/attachment", async (c) => {
    const { file, bytes } = await uploadIn(c);
    return c.json({ name: attach(folder, parameter(c, "plan"), file, bytes) }, 201);
  });

  api.get("/roster", async (c) => c.json(await rosterReading(folder, parameter(c, "plan"), parameter(c, "name"))));

  api.post("/check", async (c) => {
    const copy = asWorkingCopy(await c.req.text());
    const text = editedText(copy);
    const result = await withPlan({ ...copy, text, edits: [] }, async (planFile, data, asOf) =>
      verdictsOn(await check(host, planFile, { asOf }), data),
    );
    const verdicts = "problems" in result ? { notes: result.problems, remarks: [] } : result;
    return c.json({ ...verdicts, text, version: versionOf(folder, copy.file) } satisfies Checked);
  });

  api.post("/figures", async (c) =>
    answer(await withPlan(asWorkingCopy(await c.req.text()), (...args) => figuresOf(host, ...args))),
  );

  api.post("/documents", async (c) =>
    answer(
      await withPlan(asWorkingCopy(await c.req.text()), (planFile, _, asOf) => listDocuments(host, planFile, asOf)),
    ),
  );

  api.post("/build", async (c) => {
    const request = asBuildRequest(await c.req.text());
    c.header("Content-Type", "application/x-ndjson");
    return stream(c, async (lines) => {
      const send = (event: BuildEvent): Promise<unknown> => lines.writeln(JSON.stringify(event));
      const built = withPlan(request, async (planFile, _, asOf) => {
        const order = { ...request, asOf, signal: c.req.raw.signal, onProgress: send };
        const { blanks, ...result } = await buildDocuments(host, planFile, order);
        return { url: results.offer(result), blanks };
      });
      await send(await built.catch(refusalFor));
    });
  });

  api.post("/review", async (c) => {
    const { plan: copy, ...draft } = await uploadIn(c);
    const plan = copy && { file: copy.file, text: editedText(copy) };
    const annotateIn = c.req.query("annotate") === undefined ? undefined : "zh";
    const reviewed = await review(host, draft, { plan, annotateIn });
    if (!reviewed.annotated) return c.json(reviewedDraft(draft, reviewed));
    const content = blobOf(reviewed.annotated);
    return c.json({ url: results.offer({ name: `${posix.parse(draft.file).name}（批注）.docx`, content }) });
  });

  api.post("/import", async (c) => c.json({ text: (await importPlan(host, await uploadIn(c))).yaml }));

  return api;
}
