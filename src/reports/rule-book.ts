import { cite, VERIFICATION_LABELS } from "../law/sources.ts";
import { type Lang, speaker, text } from "../messages/text.ts";
import { COUNSEL_ITEMS } from "../rules/counsel.ts";
import type { RuleInfo } from "../rules/rule.ts";
import { Exact } from "../values/exact.ts";
import { statedRatio } from "../values/format.ts";
import { columns, paragraphs } from "./columns.ts";
import { markdownTable } from "./findings/markdown.ts";
import { CATALOGUE } from "./rule-catalogue.ts";

/** A value of the law, as a lawyer would read it. */
function lawValue(value: unknown, lang: Lang): string {
  if (value === null) return "";
  if (value instanceof Exact) return statedRatio(value);
  if (typeof value === "boolean") return (value ? text("是", "yes") : text("否", "no"))[lang];
  if (Array.isArray(value)) return value.map(({ rate }) => lawValue(rate, lang)).join(" / ");
  return typeof value === "object" ? Object.values(value).join(" / ") : String(value);
}

function provisionRows(rule: RuleInfo, lang: Lang): string[][] {
  return (rule.law ?? []).flatMap(({ name, history }) =>
    history.map(({ from, value, citation, lastChecked }) => [
      name[lang],
      lawValue(value, lang),
      from,
      cite({ ...citation, verified: "text" })[lang],
      VERIFICATION_LABELS[citation.verified ?? "recalled"][lang],
      lastChecked,
    ]),
  );
}

const provisionHeader = (lang: Lang): string[] =>
  lang === "zh"
    ? ["事项", "数值", "起始日", "出处", "核实程度", "核对日"]
    : ["Subject", "Value", "From", "Source", "Verified", "Last checked"];

export function ruleData(rule: RuleInfo, lang: Lang): object {
  const law = (rule.law ?? []).flatMap(({ name, history }) =>
    history.map(({ value, ...provision }) => ({ name: name[lang], value: lawValue(value, lang), ...provision })),
  );
  return { id: rule.id, title: rule.title[lang], description: rule.description[lang], law };
}

export function ruleList(lang: Lang): string {
  return paragraphs(
    CATALOGUE.map(
      ({ subject, rules }) =>
        `${subject[lang]}\n${columns(rules.map(({ id, title }) => [id.padEnd(24), title[lang]]))}`,
    ),
  );
}

export function ruleExplanation(rule: RuleInfo, lang: Lang): string {
  const provisions = provisionRows(rule, lang).map(([name, value, from, source, verified, checked]) =>
    lang === "zh"
      ? `  ${name}${value ? `：${value}` : ""}\n    自 ${from} 起；${source}；${verified}，核对于 ${checked}`
      : `  ${name}${value ? `: ${value}` : ""}\n    from ${from}; ${source}; ${verified}, last checked ${checked}`,
  );
  return paragraphs([`${rule.id}  ${rule.title[lang]}`, rule.description[lang], provisions.join("\n")]);
}

/** The whole rule book, from the same data that the checks run on. */
export function ruleBook(lang: Lang): string {
  const say = speaker(lang);
  const entry = (rule: RuleInfo): string[] => {
    const rows = provisionRows(rule, lang);
    return [
      `### \`${rule.id}\` ${rule.title[lang]}`,
      rule.description[lang],
      rows.length > 0 ? markdownTable(provisionHeader(lang), rows) : "",
    ];
  };
  return paragraphs([
    say("# 规则手册", "# Rule book"),
    say(
      "本页由 `equiplan rules --format markdown --lang zh` 生成。实体条款按草案公告日的法规判断，程序行为按行为当日的法规判断；恰好达到上限或下限的，判为符合。",
      "`equiplan rules --format markdown --lang en` generates this page. A plan's terms are judged under the law of the day on which the draft is published, and each step under the law of its own day. A limit that is met exactly passes.",
    ),
    say(
      "法规由模型依据第三方副本整理，未与官方网站核对，也未经律师审阅，不构成法律意见。“已对照条文”指对照过条文的副本；其中 175号文、171号文、178号文、创业板的上市规则和规范运作指引以及上交所公告格式，所见为模型转录的节选。未能核实的条号一律不列。102号文和178号文只约束中央企业控股公司。创业板规则、敏感期、102号文和178号文的起始日无出处可查。",
      'A model compiled the law from third-party copies. It was not checked against official sites or reviewed by a lawyer, and it is not legal advice. "Checked against the text" means a copy of the text; for the state-asset texts, the ChiNext rules and guideline and the Shanghai announcement format, excerpts that a model retyped. Unverified article numbers are left out. The state-asset notice of 2019 and guideline of 2020 bind only centrally controlled companies. Their start dates, and those of the ChiNext rules and the blackouts, have no source at hand.',
    ),
    ...CATALOGUE.flatMap(({ subject, rules }) => [`## ${subject[lang]}`, ...rules.flatMap(entry)]),
    say("## 留待律师核查", "## Left to counsel"),
    say(
      "以下事项无法由计划文件判断。`check` 和合规报告只列出与该计划有关的。",
      "A plan file cannot decide these. `check` and the compliance report list those that bear on the plan.",
    ),
    markdownTable(
      [say("事项", "Matter"), say("问题", "Question")],
      COUNSEL_ITEMS.map(({ title, question }) => [title[lang], question[lang]]),
    ),
  ]);
}
