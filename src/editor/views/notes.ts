import { cite } from "../../law/sources.ts";
import type { InputError, Location, Problem } from "../../messages/problem.ts";
import { readValue } from "../../plan/read/convert.ts";
import { dereference, shapeAt } from "../../plan/schema.ts";
import { worstFirst } from "../../reports/findings/style.ts";
import { ruleInfo } from "../../reports/rule-catalogue.ts";
import type { Finding } from "../../rules/finding.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { parseRatio } from "../../values/parse.ts";
import { textOf, type Value, valueIn } from "../edits.ts";
import { choiceLabel, fieldOf, isScalar, pathName, stepName } from "../fields.ts";
import type { Note, Refusal } from "../protocol.ts";
import { inPageWords } from "./wording.ts";

const MOST_PROBLEMS = 200;
const LACKS = /^缺少 \w+(?:（.+）)?。请补填。$/;

function rowOf({ file, line, cell }: Location): string {
  return `${file.split(/[\\/]/).at(-1)} ${cell ?? `第 ${line} 行`}`;
}

/** Given the plan's data, a problem is put at its field. */
export function problemNote({ message, path, location }: Problem, data?: Value): Note {
  if (data === undefined || !path) {
    const isWholeFile = !location || (location.line === 1 && location.column === 1);
    return { status: "error", message: message.zh, place: isWholeFile ? undefined : rowOf(location) };
  }
  const field = fieldOf(data, path);
  const isInFile = field.length < path.length && shapeAt(data, field)["x-value"] === "file";
  const isBlank = field.length === path.length && (valueIn(data, path) === "" || LACKS.test(message.zh));
  const worded = isBlank ? `请填写“${stepName(data, path)}”。` : inPageWords(message.zh, data, field);
  return {
    status: isBlank || (!isInFile && /^缺少.*请补填。$/.test(message.zh)) ? "blank" : "error",
    message: isInFile && location ? `${rowOf(location)}：${worded}` : worded,
    path: field,
    place: pathName(data, field),
  };
}

export function refusalOf({ problems }: InputError, data?: Value): Refusal {
  return { problems: problems.slice(0, MOST_PROBLEMS).map((problem) => problemNote(problem, data)) };
}

export function withRuleTitles(remark: string): string {
  return remark.replace(/[a-z]+(?:-[a-z]+)+/g, (id) => ruleInfo(id)?.title.zh ?? id);
}

export function findingNote({ rule, status, message, citation }: Finding): Note {
  const title = ruleInfo(rule)?.title.zh ?? rule;
  return { status, rule, title, message: message.zh, citation: citation.verified && cite(citation).zh };
}

export function fieldNote(finding: Finding, data: Value): Note {
  const field = fieldOf(data, finding.path ?? []);
  return {
    ...findingNote(finding),
    message: inPageWords(withRuleTitles(finding.message.zh), data, field),
    path: field,
    place: pathName(data, field),
    suggestion: suggestionOf(finding, data),
  };
}

/** For a plan that the forms do not show, so that no note can lead to its field. Worst first. */
export function unplacedNotes(findings: readonly Finding[], data: Value): Note[] {
  return worstFirst(findings).map((finding) => ({ ...fieldNote(finding, data), path: undefined, place: undefined }));
}

function suggestionOf({ suggestion, actual, path = [] }: Finding, data: Value): Note["suggestion"] {
  if (suggestion === undefined) return undefined;
  const shape = shapeAt(data, path);
  const kind = shape["x-value"];
  const ratio = kind === "percentage" ? parseRatio(String(suggestion)) : undefined;
  const typed = ratio instanceof Exact ? statedRatio(ratio) : String(suggestion);
  // A cap on a sum may suggest the sum, which is not the value for any one of its fields.
  const isOfSum = kind === "quantity" && readValue(textOf(valueIn(data, path)), shape) !== actual;
  // A finding on a group of fields may suggest a choice for one of them.
  const chooser =
    Object.values(shape.properties ?? {})
      .map(dereference)
      .find((each) => each.enum?.includes(typed)) ?? shape;
  const isField = isScalar(shape) && fieldOf(data, path).length === path.length;
  return {
    shown: typeof suggestion === "number" ? grouped(suggestion) : choiceLabel(chooser, typed),
    typed: isField && !isOfSum ? typed : undefined,
  };
}
