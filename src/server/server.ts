import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { DISK } from "../disk/host.ts";
import { packagePath } from "../disk/package.ts";
import { readInput } from "../disk/read.ts";
import { apiFor, refusalFor } from "../editor/api.ts";
import type { MadeFile } from "../editor/routes/route.ts";
import { blobOf } from "../formats/bytes.ts";
import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { workingFolderAt } from "./folder.ts";
import { limitedBody, ownOriginOnly, PREVIEW_POLICY, privateHeaders, secretHoldersOnly } from "./guards.ts";
import { Results } from "./results.ts";

export interface ServerOptions {
  folder: string;
  /** The plan to open first, relative to the folder. */
  plan?: string;
  /** By default, any that is free. */
  port?: number;
  /** The folder of the bundled page. */
  assets?: string;
}

export interface PageServer {
  /** Whoever has this address can use the page. Its secret is in the fragment, which a browser does not send. */
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";

const ASSETS = {
  "/": ["index.html", "text/html; charset=utf-8"],
  "/page.js": ["page.js", "text/javascript; charset=utf-8"],
  "/page.css": ["page.css", "text/css; charset=utf-8"],
  "/icon.svg": ["icon.svg", "image/svg+xml"],
} as const;

function resultHeaders({ name }: MadeFile): Record<string, string> {
  if (name.endsWith(".html"))
    return { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": PREVIEW_POLICY };
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return {
    "Content-Type": "application/octet-stream",
    "Content-Disposition": `attachment; filename*=UTF-8''${encoded}`,
  };
}

function pageApp(options: ServerOptions, secret: string, origin: () => URL): Hono {
  const { folder, plan, assets = packagePath("assets", "page") } = options;
  const results = new Results();
  const app = new Hono();
  app.use(privateHeaders, ownOriginOnly(origin));
  app.use("/api/*", secretHoldersOnly(secret), limitedBody);
  app.route(
    "/",
    apiFor({
      ...DISK,
      folder: workingFolderAt(folder),
      requested: plan,
      offer: async (file) => results.offer(file),
      giveWay: () => setImmediate(),
    }),
  );
  app.get("/results/:ticket", (c) => {
    const result = results.take(c.req.param("ticket"));
    return result ? c.body(result.content.stream(), { headers: resultHeaders(result) }) : c.notFound();
  });
  for (const [route, [file, type]] of Object.entries(ASSETS))
    app.get(route, (c) => c.body(blobOf(readInput(join(assets, file))).stream(), 200, { "Content-Type": type }));
  app.onError(refusalFor);
  return app;
}

export async function startServer(options: ServerOptions): Promise<PageServer> {
  const { port = 0 } = options;
  const secret = randomBytes(32).toString("base64url");
  const server = createServer();
  const origin = (): URL => new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`);
  server.on("request", getRequestListener(pageApp(options, secret, origin).fetch, { overrideGlobalObjects: false }));
  await once(server.listen(port, LOOPBACK), "listening").catch(() =>
    refuse(
      text(
        `端口 ${port} 已被占用或不可使用。请换一个，或不指定 --port。`,
        `Port ${port} is taken or not allowed. Use another, or leave out --port.`,
      ),
    ),
  );
  return {
    url: `${origin()}#${secret}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
