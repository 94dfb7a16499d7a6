import type { VNode } from "preact";
import { fieldsOf, itemsOf } from "../../editor/edits.ts";
import { Select } from "../parts/choices.tsx";
import { Notes } from "../parts/notes.tsx";
import { useForm } from "../state/plan-form.ts";
import { COMBINATIONS, FORM_CHOICES, FORMS, formOf, MEASURES, reform, titleOf } from "./condition-forms.ts";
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
  peerPercentile: ["peerPercentile"],
  target: ["trigger", "target", "triggerPayout"],
};
const OWN_FIELDS = [...FORMS, ...MEASURES, ...Object.values(OPERANDS).flat(), "metric", "weight", "year"];
const MEASURE_CHOICES = MEASURES.map((value) => ({ value, label: titleOf(value) }));

/** A condition as a sentence: the metric, how it is measured, and the test. Combined conditions nest below. */
export function ConditionEditor({ path }: At): VNode {
  const form = useForm();
  if (form.typedAt(path) === undefined) return <StartCondition path={path} />;
  const condition = fieldsOf(form.typedAt(path));
  const test = formOf(condition) ?? "";
  const isCombined = COMBINATIONS.includes(test);
  const measure = MEASURES.find((each) => each in condition);
  const placing = [
    ...(path.at(-2) === "weighted" ? ["weight"] : []),
    ...(path.at(-1) === "grantTarget" ? ["year"] : []),
  ];
  const operands = OPERANDS[test] ?? [];
  const inSentence = [...placing, ...(isCombined ? [] : ["metric", ...(measure ? [measure] : [])]), ...operands];
  const isImplied = (name: string): boolean => name === test && (isCombined || condition[name] === "true");
  const below = namesIn(form, path).filter(
    (name) => !inSentence.includes(name) && !isImplied(name) && (name in condition || !OWN_FIELDS.includes(name)),
  );
  const labelled = (name: string): VNode => (
    <span key={name} class="operand">
      {name === test && operands.length === 1 ? "" : titleOf(name)}
      <Input path={[...path, name]} staysEmpty={name === test} />
    </span>
  );
  return (
    <div class="condition">
      <div class="sentence">
        {placing.map(labelled)}
        {!isCombined && <Input path={[...path, "metric"]} choices={metricChoices(form)} />}
        {!isCombined && <Measure path={path} measure={measure} />}
        <Select
          aria-label={`${form.fullTitleOf(path)} › 考核方式`}
          placeholder="选择考核方式"
          choices={FORM_CHOICES}
          value={test}
          onChoose={(chosen) => chosen && form.edit(...reform(path, condition, chosen))}
        />
        {operands.map(labelled)}
        {form.shapeOf(path.slice(0, -1)).properties && <RemoveButton path={path} />}
      </div>
      <Notes
        notes={[...inSentence, ...Object.keys(condition).filter(isImplied)].flatMap((name) =>
          form.notesAt([...path, name]),
        )}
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

function Measure({ path, measure }: At & { measure: string | undefined }): VNode {
  const form = useForm();
  const choose = (key: string): void => {
    if (!measure) form.set([...path, key], "");
    else form.edit(key ? { op: "rename", path: [...path, measure], key } : { op: "remove", path: [...path, measure] });
  };
  return (
    <>
      <Select
        aria-label={`${form.fullTitleOf(path)} › 口径`}
        placeholder="当年数值"
        choices={MEASURE_CHOICES}
        value={measure ?? ""}
        onChoose={choose}
      />
      {measure &&
        (Array.isArray(form.typedAt([...path, measure])) ? (
          <Nested path={[...path, measure]} />
        ) : (
          <Input path={[...path, measure]} staysEmpty />
        ))}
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
