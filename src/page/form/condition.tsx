import type { VNode } from "preact";
import { type Fields, fieldsOf, itemsOf } from "../../editor/edits.ts";
import { Select } from "../parts/choices.tsx";
import { Notes } from "../parts/notes.tsx";
import { useForm } from "../state/plan-form.ts";
import { BASES, COMBINATIONS, choiceOf, FORM_CHOICES, formOf, reform, SPANS, titleOf } from "./condition-forms.ts";
import { AddButton, RemoveButton } from "./entry-buttons.tsx";
import { Group, namesIn } from "./field.tsx";
import { Input } from "./input.tsx";
import { metricChoices } from "./known-names.ts";
import { Nested } from "./nested.tsx";
import type { At } from "./shapes.ts";

const OPERANDS: Record<string, string[]> = {
  atLeast: ["atLeast"],
  above: ["above"],
  atMost: ["atMost"],
  industryPercentile: ["industryPercentile"],
  peerPercentile: ["peerPercentile"],
  target: ["trigger", "target", "triggerPayout"],
};
/** The further fields that have a meaning in this condition. */
function extrasOf(condition: Fields): string[] {
  const has = (...names: string[]): boolean => names.every((name) => name in condition);
  return [
    ...(has("sumFrom", "growthOver") ? ["sumOf"] : []),
    ...(has("growthOver") ? ["negativeBase"] : []),
    ...(has("growthOver", "target") ? ["ratioOf"] : []),
    "year",
  ];
}

/** A condition as a sentence: the metric, how it is measured, and the test. Combined conditions nest below. */
export function ConditionEditor({ path }: At): VNode {
  const form = useForm();
  if (form.typedAt(path) === undefined) return <StartCondition path={path} />;
  const condition = fieldsOf(form.typedAt(path));
  const test = formOf(condition) ?? "";
  const isCombined = COMBINATIONS.includes(test);
  const measures = [SPANS, BASES].flatMap((names) => names.find((name) => name in condition) ?? []);
  const isScoredPart = typeof path.at(-1) === "number" && form.typedAt([...path.slice(0, -2), "tiers"]) !== undefined;
  const placing = [
    ...(path.at(-2) === "weighted" ? ["weight"] : []),
    ...(path.at(-1) === "grantTarget" ? ["year"] : []),
  ];
  const operands = isScoredPart || choiceOf(condition) === "completionTiers" ? ["target"] : (OPERANDS[test] ?? []);
  const inSentence = [...placing, ...(isCombined ? [] : ["metric", ...measures]), ...operands];
  const isImplied = (name: string): boolean => name === test && (isCombined || condition[name] === "true");
  const below = namesIn(form, path).filter(
    (name) =>
      !inSentence.includes(name) && !isImplied(name) && (name in condition || extrasOf(condition).includes(name)),
  );
  const labelled = (name: string): VNode => (
    <span key={name} class="operand">
      {name === choiceOf(condition) && operands.length === 1 && !isScoredPart ? "" : titleOf(name)}
      <Input path={[...path, name]} staysEmpty={name === test || name === "target"} />
    </span>
  );
  return (
    <div class="condition">
      <div class="sentence">
        {placing.map(labelled)}
        {!isCombined && <Input path={[...path, "metric"]} choices={metricChoices(form)} />}
        {!isCombined && <Measure path={path} names={SPANS} title="期间" none="当年" />}
        {!isCombined && <Measure path={path} names={BASES} title="口径" none="数值" />}
        {!isScoredPart && (
          <Select
            aria-label={`${form.fullTitleOf(path)} › 考核方式`}
            placeholder="选择考核方式"
            choices={FORM_CHOICES}
            value={choiceOf(condition)}
            onChoose={(chosen) => chosen && form.edit(...reform(path, condition, chosen))}
          />
        )}
        {operands.map(labelled)}
        {form.shapeOf(path.slice(0, -1)).properties && <RemoveButton path={path} />}
      </div>
      <Notes
        notes={[...inSentence, ...Object.keys(condition).filter(isImplied)]
          .flatMap((name) => form.notesAt([...path, name]))
          .filter(({ status }) => status !== "blank")}
      />
      {isCombined && <Parts path={[...path, test]} />}
      <Group path={path} names={below} />
    </div>
  );
}

function StartCondition({ path }: At): VNode {
  const form = useForm();
  const start = (): void => {
    form.set(path, {});
    form.reveal(path);
  };
  return (
    <button type="button" class="add" onClick={start}>
      添加条件
    </button>
  );
}

function Measure({ path, names, title, none }: At & { names: string[]; title: string; none: string }): VNode {
  const form = useForm();
  const measure = names.find((name) => form.typedAt([...path, name]) !== undefined);
  const base = form.typedAt([...path, "growthOver"]);
  const choose = (key: string): void => {
    if (!measure) form.set([...path, key], "");
    else form.edit(key ? { op: "rename", path: [...path, measure], key } : { op: "remove", path: [...path, measure] });
  };
  return (
    <>
      <Select
        aria-label={`${form.fullTitleOf(path)} › ${title}`}
        placeholder={none}
        choices={names.map((value) => ({ value, label: titleOf(value) }))}
        value={measure ?? ""}
        onChoose={choose}
      />
      {measure &&
        (Array.isArray(form.typedAt([...path, measure])) ? (
          <Nested path={[...path, measure]} />
        ) : (
          <Input path={[...path, measure]} staysEmpty />
        ))}
      {measure === "growthOver" && typeof base === "string" && (
        <button type="button" class="link" onClick={() => form.set([...path, measure], [base, ""])}>
          多年均值
        </button>
      )}
    </>
  );
}

function Parts({ path }: At): VNode {
  const form = useForm();
  return (
    <div class="parts" id={form.idOf(path)}>
      {itemsOf(form.typedAt(path)).map((_, index) => (
        <div key={index} class="part" id={form.idOf([...path, index])}>
          <div>
            <Nested path={[...path, index]} />
            <Notes notes={form.notesAt([...path, index])} />
          </div>
          <RemoveButton path={[...path, index]} />
        </div>
      ))}
      <AddButton path={path} label="添加条件" />
    </div>
  );
}
