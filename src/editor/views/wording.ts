import type { Path } from "../../messages/problem.ts";
import { definition, isRecord, PLAN_SCHEMA } from "../../plan/schema.ts";
import { itemsOf, type Value, valueIn } from "../edits.ts";
import { stepName } from "../fields.ts";
import { stepsOf, Vocabulary } from "./vocabulary.ts";

/** What the command line is told to do, as it is done on the page. */
const REWORDINGS: [from: RegExp, to: string][] = [
  [/^每个条件须有且只有一种考核方式.*/, "请选择一种考核方式。多个条件请用“同时满足”或“满足其一”组合。"],
  [/填 \[\]/, "勾选“已核实：没有”"],
  [/可用的字段.*/, ""],
  [/ ?--as-of ?/g, "“截至日”"],
  [/请用 --fallback-font 指定/, "请在“审阅与工具”中添加"],
  [/--fallback-font /, "字体"],
  [/符合 --only 或 --event 的/, "所选的"],
  [/使用 --plan 时/, "与计划核对时"],
  [/，或使用 equiplan build/, ""],
  [/可以用 equiplan init 新建一份；(.*)请用 equiplan review/, "可以在首页新建一份；$1请到“审阅与工具”中审阅"],
  [/请对计划文件运行 check；.*/, "可点“据此新建计划”，补齐后再看检查结果。"],
  [/计划文件（YAML）请用 check/, "计划文件请在首页打开"],
  [/ ?equiplan templates ?/g, "“审阅与工具”"],
  [/ ?equiplan due ?/g, "首页的待办事项"],
  [/可用 done: \[.*\] 一并记入/, "可在“已办事项”中一并记入"],
  [/只改变退出码/, "只使文件可以生成"],
];

const WORD = String.raw`[a-z][\w-]*(?:\.[\w-]+|\[\w*\])*`;
/** A user's own words are in quotation marks, or in a list of the names that the plan has. */
const OWN_WORDS = "“[^”]*”|已有的是[^。]*";
const NAME = new RegExp(
  String.raw`${OWN_WORDS}| ?(?<![\w./\\#@-])(${WORD})(?![\w/\\-]|\.\w)(?:: ([\w-]+(?:\.\d+)?%?)|（([^（）]*)）)? ?`,
  "g",
);
const ASIDE = new RegExp(`${OWN_WORDS}|（(${WORD}(?:(?:: | 或 |、)${WORD})*)）`, "g");

/** A change to a plan names its award and grant by id, and an id may be spelt like a field or a metric. */
function withoutIds(message: string, data: Value): string {
  const indexOf = (list: Path, id: string): number =>
    itemsOf(valueIn(data, list)).findIndex((item) => valueIn(item, ["id"]) === id);
  return message.replace(
    /激励工具与授予 › ([\w-]+)(?: › 授予 › ([\w-]+))?/g,
    (whole, awardId: string, grantId?: string) => {
      const award = ["awards", indexOf(["awards"], awardId)];
      if (award[1] === -1) return whole;
      if (grantId === undefined) return stepName(data, award);
      const grant = indexOf([...award, "grants"], grantId);
      return grant === -1 ? whole : `${stepName(data, award)} › ${stepName(data, [...award, "grants", grant])}`;
    },
  );
}

/**
 * The core names fields, choices and commands as a file or a terminal spells them. Someone who sees only the page needs
 * its labels. `near` is the field that the message is about, which settles a name that several fields share.
 */
export function inPageWords(message: string, data: Value = {}, near: Path = []): string {
  if (!/[a-z]|\[\]|退出码/.test(message)) return message;
  const vocabulary = new Vocabulary(data, near);
  return REWORDINGS.reduce((words, [from, to]) => words.replace(from, to), withoutIds(message, data))
    .replace(ASIDE, (whole, aside?: string) =>
      aside && vocabulary.labelOf(aside.split(/[: 、]/)[0] ?? "") ? "" : whole,
    )
    .replace(NAME, (whole, name?: string, value?: string, gloss?: string) => {
      const label = name && vocabulary.labelOf(name);
      if (!label) return whole;
      if (value) return `“${label}：${vocabulary.choiceOf(name, value)}”`;
      return gloss && !label.includes(gloss) && !gloss.includes(label) ? `“${label}”（${gloss}）` : `“${label}”`;
    });
}

/**
 * Rewords each `message` and `remarks` in a route's answer, so that no route can forget to. It leaves a plan's `data`,
 * and a problem with a `line`, which is read beside the file's own text.
 */
export function wordedForPage(answer: unknown, key = ""): unknown {
  if (typeof answer === "string") return key === "message" || key === "remarks" ? inPageWords(answer) : answer;
  if (key === "data") return answer;
  if (Array.isArray(answer)) return answer.map((item) => wordedForPage(item, key));
  if (!isRecord(answer) || answer.line !== undefined || "toJSON" in answer) return answer;
  return Object.fromEntries(Object.entries(answer).map(([name, inner]) => [name, wordedForPage(inner, name)]));
}

/** Where to fill a blank that a template names. A field of a grant leads to the grants, since it does not say which. */
export function placeOfBlank(field: string): Path | undefined {
  const path = stepsOf(field.split(",")[0] ?? "");
  const name = String(path[0]);
  if (PLAN_SCHEMA.properties?.[name]) return path;
  return definition("GrantFields").properties?.[name] && ["awards"];
}
