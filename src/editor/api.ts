import { type Context, Hono, type HonoRequest } from "hono";
import { stream } from "hono/streaming";
import { parse } from "valibot";
import { InputError } from "../messages/problem.ts";
import { PROGRESS_TYPE } from "./protocol.ts";
import { Refused } from "./refused.ts";
import { ROUTES } from "./routes/list.ts";
import type { ReportProgress, Route, Workspace } from "./routes/route.ts";
import { refusalOf } from "./views/notes.ts";
import { wordedForPage } from "./views/wording.ts";

function asRefused(error: unknown): Refused {
  if (error instanceof Refused) return error;
  return error instanceof InputError ? new Refused(refusalOf(error)) : new Refused(`equiplan 内部错误：${error}`, 500);
}

/** Every failure reaches the page in one shape. */
export function refusalFor(error: unknown): Response {
  const { problems, status } = asRefused(error);
  return Response.json(wordedForPage({ problems }), { status });
}

/** JSON, or a form in which each field is a file or JSON. */
async function bodyOf(request: HonoRequest): Promise<object> {
  if (request.method === "GET") return {};
  if (!request.header("Content-Type")?.startsWith("multipart/")) return request.json();
  const fields = [...(await request.formData())];
  return Object.fromEntries(
    fields.map(([name, value]) => [name, typeof value === "string" ? JSON.parse(value) : value]),
  );
}

async function inputFor<Input>({ input }: Route<Input, unknown>, request: HonoRequest): Promise<Input> {
  try {
    return parse(input, { ...request.query(), ...(await bodyOf(request)) });
  } catch {
    throw new Refused("请求的格式不对。请刷新页面后重试。", 400);
  }
}

async function respond(context: Context, route: Route<unknown, unknown>, workspace: Workspace): Promise<Response> {
  const input = await inputFor(route, context.req);
  const answer = (send?: ReportProgress): Promise<unknown> =>
    route.answer(input, workspace, async (progress) => {
      await send?.(progress);
      await workspace.giveWay?.();
      context.req.raw.signal.throwIfAborted();
    });
  if (!route.reportsProgress) return Response.json(wordedForPage(await answer()), { status: route.status });

  context.header("Content-Type", PROGRESS_TYPE);
  return stream(context, async (lines) => {
    const send = async (line: unknown): Promise<void> =>
      void (await lines.writeln(JSON.stringify(wordedForPage(line))));
    await send(await answer(send).catch((error) => ({ problems: asRefused(error).problems })));
  });
}

/** Answers the page's requests, whether they came over HTTP or as messages to a worker. */
export function apiFor(workspace: Workspace): Hono {
  const api = new Hono().basePath("/api").onError(refusalFor);
  for (const [name, route] of Object.entries<Route<unknown, unknown>>(ROUTES)) {
    const [method = "", path, flag] = name.split(/[ ?]/);
    api.on(method, `/${path}`, (context, next) =>
      flag && context.req.query(flag) === undefined ? next() : respond(context, route, workspace),
    );
  }
  return api;
}
