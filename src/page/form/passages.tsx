import type { VNode } from "preact";
import { imported } from "../state/imported.ts";
import { isUnder } from "../state/paths.ts";
import { planForm, useForm } from "../state/plan-form.ts";
import type { At } from "./shapes.ts";

const MOST_UNFOLDED = 3;

/** The draft's words for the imported values at a field. A value that has been changed no longer has any. */
export function Passages({ path }: At): VNode | null {
  const form = useForm();
  const sources = (form === planForm ? imported.value?.sources : undefined) ?? [];
  const held = sources.filter((source) => isUnder(source.path, path) && form.typedAt(source.path) === source.value);
  const quoted = [...new Map(held.map((source) => [source.place + source.words, source]))].map(([key, source]) => (
    <p key={key} class="source">
      草案{source.place}：<q>{source.words}</q>
    </p>
  ));
  if (quoted.length <= MOST_UNFOLDED) return <>{quoted}</>;
  return (
    <details class="source">
      <summary>草案中的 {quoted.length} 处原文</summary>
      {quoted}
    </details>
  );
}
