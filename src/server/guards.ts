import { createHash, timingSafeEqual } from "node:crypto";
import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { Refused } from "../editor/refused.ts";
import { LIMITS } from "../formats/limits.ts";

const NOTHING_ELSE = "default-src 'none'; base-uri 'none'; form-action 'none'";
const PAGE_POLICY = `${NOTHING_ELSE}; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; frame-ancestors 'none'`;

/** A preview may be framed by the page alone, has no origin of its own and runs nothing. */
export const PREVIEW_POLICY = `${NOTHING_ELSE}; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox`;

const HEADERS = {
  "Content-Security-Policy": PAGE_POLICY,
  "Cache-Control": "no-store",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

export const privateHeaders: MiddlewareHandler = async (context, next) => {
  await next();
  for (const [name, value] of Object.entries(HEADERS)) if (!context.res.headers.has(name)) context.header(name, value);
};

/** Refuses another site's request, and one that reached this port under another name, as in DNS rebinding. */
export function ownOriginOnly(origin: () => URL): MiddlewareHandler {
  return ({ req }, next) => {
    const own = origin();
    if (req.header("Host") === own.host && (req.header("Origin") ?? own.origin) === own.origin) return next();
    throw new Refused("请使用 equiplan 启动时显示的地址。", 403);
  };
}

/** The secret travels in a header. A cookie would also be sent to every other port of this machine. */
export function secretHoldersOnly(secret: string): MiddlewareHandler {
  const digest = (words: string): Buffer => createHash("sha256").update(words).digest();
  return ({ req }, next) => {
    if (timingSafeEqual(digest(req.header("Authorization") ?? ""), digest(`Bearer ${secret}`))) return next();
    throw new Refused("此页没有访问密钥，或密钥已过期。请打开 equiplan 启动时显示的完整地址。", 401);
  };
}

export const limitedBody: MiddlewareHandler = bodyLimit({
  maxSize: LIMITS.fileBytes + LIMITS.planBytes,
  onError: () => {
    throw new Refused("文件过大。请核对是否选错了文件。", 413);
  },
});
