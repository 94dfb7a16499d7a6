import { dereference, labelOf, PLAN_SCHEMA, type SchemaNode } from "../src/plan/schema.ts";
import { markdownTable } from "../src/reports/findings/markdown.ts";
import { ruleBook } from "../src/reports/rule-book.ts";

const VALUE_NAMES: Record<string, string> = {
  anything: "该字段的取值",
  text: "文字",
  prose: "文字",
  file: "文件",
  quantity: "数量",
  amount: "金额",
  percentage: "比例",
  ratio: "比例",
  number: "数字",
  whole: "整数",
  date: "日期",
  "month-or-date": "月份或日期",
  boolean: "true 或 false",
  figure: "指标数值",
  result: "指标数值或 true、false",
};

/** One table for each set of fields, at the first place where it occurs. */
function fieldReference(): string {
  const places = new Map<SchemaNode["properties"], string>([[PLAN_SCHEMA.properties, "顶层"]]);
  const queue: [string, SchemaNode][] = [["顶层", PLAN_SCHEMA]];

  function kindOf(field: SchemaNode, path: string): string {
    const node = dereference(field);
    if (node.const) return `\`${node.const}\``;
    if (node.enum)
      return node.enum
        .filter((value) => typeof value === "string")
        .map((value) => `\`${value}\`${node["x-labels"] ? ` ${labelOf(node, value)}` : ""}`)
        .join("、");
    if (node.if) return `${kindOf(node.else ?? {}, path)}，或${kindOf(node.then ?? {}, path)}`;
    if (node.oneOf)
      return node.oneOf
        .map((option) => kindOf(option, `${path} ${dereference(option).properties?.type?.const}`))
        .join("、");
    if (node.items) return `列表，每项为${kindOf(node.items, `${path}[]`)}`;
    if (typeof node.additionalProperties === "object") {
      const keys = dereference(node.propertyNames ?? {});
      return `对应表，${keys.enum ? `键为${kindOf(keys, path)}，` : ""}值为${kindOf(node.additionalProperties, `${path}.*`)}`;
    }
    if (!node.properties) return VALUE_NAMES[node["x-value"] ?? ""] ?? "";
    if (!places.has(node.properties)) queue.push([path, node]);
    places.set(node.properties, places.get(node.properties) ?? path);
    return `一组字段（见 \`${places.get(node.properties)}\`）`;
  }

  const sections: string[] = [];
  for (const [path, { properties = {}, required = [] }] of queue) {
    const rows = Object.entries(properties).map(([name, field]) => [
      `\`${name}\`${required.includes(name) ? "（必填）" : ""}`,
      field.title ?? "",
      kindOf(field, path === "顶层" ? name : `${path}.${name}`),
      field.description ?? "",
    ]);
    sections.push(
      `## ${path === "顶层" ? path : `\`${path}\``}`,
      markdownTable(["字段", "名称", "取值", "说明"], rows),
    );
  }
  return `${["# 字段参考", "本页由 `npm run docs` 根据 `schemas/plan.schema.json` 生成。各类取值的写法见[计划文件](plan-file.md)。", ...sections].join("\n\n")}\n`;
}

export function generatedPages(): Record<string, string> {
  return { "rules.md": ruleBook("en"), "rules.zh.md": ruleBook("zh"), "fields.zh.md": fieldReference() };
}
