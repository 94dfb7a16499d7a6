import type { VNode } from "preact";
import { itemsOf, textOf, type Value } from "../../editor/edits.ts";
import { isScalar } from "../../editor/fields.ts";
import { definition, dereference, isRecord, type SchemaNode } from "../../plan/schema.ts";
import { useForm } from "../state/plan-form.ts";
import { Changes } from "./amendment.tsx";
import { Cards, isCard } from "./cards.tsx";
import { ConditionEditor } from "./condition.tsx";
import { Group } from "./field.tsx";
import { FileInput } from "./file-input.tsx";
import { Input } from "./input.tsx";
import { isChecklist } from "./layout.ts";
import { Checklist, InlineList } from "./lists.tsx";
import { PayoutEditor } from "./payout.tsx";
import { type At, entryShape, fitsShape, isCondition, isInline } from "./shapes.ts";
import { Table } from "./table.tsx";
import { Targets } from "./targets.tsx";

/** The editor for any value of a plan, chosen by its shape in the schema. Whoever holds it shows its label and notes. */
export function Editor({ path }: At): VNode {
  const form = useForm();
  const declared = form.declarationOf(path);
  if (declared && path.at(-1) === "payout") return <PayoutEditor path={path} />;
  if (!declared || !fitsShape(form.typedAt(path), form.shapeOf(path))) return <Stray path={path} />;
  return (
    <>
      <ByShape path={path} />
      {declared.if && <ShapeSwitch path={path} declared={declared} />}
    </>
  );
}

function ByShape({ path }: At): VNode {
  const form = useForm();
  const shape = form.shapeOf(path);
  if (shape["x-value"] === "file") return <FileInput path={path} />;
  if (isScalar(shape)) return <Input path={path} />;
  if (isCondition(shape)) return <ConditionEditor path={path} />;
  if (path.length === 2 && path[1] === "targets") return <Targets path={path} />;
  if (path[0] === "events" && path.length === 3 && path[2] === "changes") return <Changes path={path} />;
  if (shape.properties) return <Group path={path} />;
  if (isInline(shape)) return isChecklist(path) ? <Checklist path={path} /> : <InlineList path={path} />;
  return isCard(entryShape(shape)) ? <Cards path={path} /> : <Table path={path} />;
}

/** A value from the file that the format has no place for. */
function Stray({ path }: At): VNode {
  const form = useForm();
  const value = form.typedAt(path);
  return (
    <span class="stray" id={form.idOf(path)}>
      <code>{typeof value === "string" ? value : JSON.stringify(value)}</code>
      <button type="button" onClick={() => form.remove(path)}>
        删去
      </button>
    </span>
  );
}

/** For a field that takes a single value or something fuller. */
function ShapeSwitch({ path, declared }: At & { declared: SchemaNode }): VNode {
  const form = useForm();
  const [value, fuller] = [form.typedAt(path), dereference(declared.then ?? {})];
  // A date is no choice of report, so it is not carried into one.
  const [main] = fuller.properties === definition("PeriodicReport").properties ? [] : (fuller.required ?? []);
  const isFile = dereference(declared.else ?? {})["x-value"] === "file";
  const other = (): [label: string, value: Value] => {
    if (Array.isArray(value)) return ["只填一个值", textOf(itemsOf(value)[0])];
    if (isRecord(value)) return [isFile ? "改用文件" : "简要填写", main ? textOf(value[main]) : ""];
    if (fuller.items) return ["逐项填写", [textOf(value)]];
    return [isFile ? "逐人填写" : "详细填写", main ? { [main]: textOf(value) } : {}];
  };
  const [label, converted] = other();
  const convert = (): void => {
    form.set(path, converted);
    form.reveal(path);
  };
  return (
    <button type="button" class="link" onClick={convert}>
      {label}
    </button>
  );
}
