import { Ajv, type SchemaObject } from "ajv";
import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { BuildRequest, NewPlan, SaveRequest, WorkingCopy } from "../editor/protocol.ts";
import { LIMITS } from "../formats/limits.ts";

const string = { type: "string" };
const value = { $ref: "value" };
const path = {
  type: "array",
  minItems: 1,
  maxItems: LIMITS.nesting,
  items: { type: ["string", "integer"], minimum: 0 },
};

function object(required: Record<string, SchemaObject>, optional: Record<string, SchemaObject> = {}): SchemaObject {
  return { type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}

const edit = {
  anyOf: [
    object({ op: { const: "set" }, path, value }),
    object({ op: { const: "rename" }, path, key: string }),
    object({ op: { enum: ["remove", "raise"] }, path }),
  ],
};
const copy = { file: string, text: string, edits: { type: "array", items: edit } };

const ajv = new Ajv({ allowUnionTypes: true }).addSchema({
  $id: "value",
  type: ["string", "null", "array", "object"],
  items: value,
  additionalProperties: value,
});

function malformed(): never {
  throw new HTTPException(400, { message: "请求的格式不对。请刷新页面后重试。" });
}

function reader<T>(schema: SchemaObject): (json: string) => T {
  const isValid = ajv.compile<T>(schema);
  return (json) => {
    try {
      const body: unknown = JSON.parse(json);
      return isValid(body) ? body : malformed();
    } catch {
      return malformed();
    }
  };
}

export const asWorkingCopy = reader<WorkingCopy>(object(copy, { asOf: string }));
export const asSaveRequest = reader<SaveRequest>(object({ ...copy, version: { type: ["string", "null"] } }));
export const asBuildRequest = reader<BuildRequest>(
  object(copy, { asOf: string, only: string, format: { enum: ["pdf", "docx", "html"] }, marked: { type: "boolean" } }),
);
export const asNewPlan = reader<NewPlan>({
  oneOf: [object({ example: string }), object({ file: string, text: string })],
});

export function parameter({ req }: Context, name: string): string {
  return req.query(name) ?? malformed();
}

/** A form with one `file`, and optionally the working copy of a plan as JSON in `plan`. */
export async function uploadIn({ req }: Context): Promise<{ file: string; bytes: Uint8Array; plan?: WorkingCopy }> {
  const { file, plan } = await req.parseBody().catch(malformed);
  if (!(file instanceof File)) malformed();
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { file: file.name, bytes, plan: typeof plan === "string" ? asWorkingCopy(plan) : undefined };
}
