import type { VNode } from "preact";
import type { Value } from "../../editor/edits.ts";
import { WORD_LABELS } from "../../editor/fields.ts";
import { isRecord } from "../../plan/schema.ts";
import { Select } from "../parts/choices.tsx";
import { useForm } from "../state/plan-form.ts";
import { Input } from "./input.tsx";
import type { At } from "./shapes.ts";

interface PayoutForm {
  label: string;
  blank: Value;
  /** Where its figures are, under the payout. */
  steps: (string | number)[];
}

const word = (blank: string): PayoutForm => ({ label: WORD_LABELS[blank] ?? blank, blank, steps: [] });

const OF_TIER: Record<string, PayoutForm> = { completion: word("completion") };
const OF_RATING: Record<string, PayoutForm> = {
  score: word("score"),
  range: { label: "考核时在区间内确定", blank: ["", ""], steps: [0, 1] },
  line: { label: "随得分直线增加", blank: { from: "", to: "" }, steps: ["from", "to"] },
};

/** What a rating's band or a target's tier pays: a fixed ratio, or one of the other forms. */
export function PayoutEditor({ path }: At): VNode {
  const form = useForm();
  const forms = path.at(-3) === "tiers" ? OF_TIER : OF_RATING;
  const value = form.typedAt(path);
  const name = Array.isArray(value) ? "range" : isRecord(value) ? "line" : String(value);
  const chosen = Object.hasOwn(forms, name) ? forms[name] : undefined;
  return (
    <span class="payout" id={chosen && form.idOf(path)}>
      <Select
        aria-label={`${form.fullTitleOf(path)}的形式`}
        placeholder="固定比例"
        choices={Object.entries(forms).map(([key, { label }]) => ({ value: key, label }))}
        value={chosen ? name : ""}
        onChoose={(key) => form.set(path, forms[key]?.blank ?? "")}
      />
      {!chosen && <Input path={path} />}
      {chosen?.steps.map((step, index) => [index > 0 && "至", <Input key={step} path={[...path, step]} staysEmpty />])}
    </span>
  );
}
