import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { searchOver } from "../../../editor/company/search.ts";
import { textOf } from "../../../editor/edits.ts";
import type { Candidate } from "../../../editor/steps/choices.ts";
import type { At } from "../../form/shapes.ts";
import { SearchBox } from "../../parts/paging.tsx";
import { useForm } from "../../state/plan-form.ts";

const MOST_OFFERED = 8;
const TITLES: Record<string, string> = { 工号: "人员", 原持有人工号: "原持有人", 受让人工号: "受让人" };

/** Nobody is chosen by typing alone: the user picks a row that shows the id, the post and the quantity. */
export function PersonField({ path, people }: At & { people: readonly Candidate[] }): VNode {
  const form = useForm();
  const [sought, seek] = useState("");
  const search = useMemo(() => searchOver(people, ({ name, id, about }) => [name, id, about]), [people]);
  const chosen = people.find(({ id }) => id === textOf(form.typedAt(path)));
  const isRequired = form.shapeOf(path.slice(0, -1)).required?.includes(String(path.at(-1)));
  const title = TITLES[form.titleOf(path)] ?? form.titleOf(path);
  const isExact = ({ name, id }: Candidate): number => Number([name, id].includes(sought.trim()));
  const isListed = sought !== "" || (isRequired && people.length <= MOST_OFFERED);
  const found = isListed ? search(sought).sort((a, b) => isExact(b) - isExact(a)) : [];
  return (
    <div class="field person-field">
      <span class={isRequired ? "required" : undefined}>{title}</span>
      {chosen ? (
        <p>
          <strong>{chosen.name}</strong>（{chosen.id}）<span class="help">{chosen.about}</span>{" "}
          <button type="button" class="link" onClick={() => form.remove(path)}>
            换一人
          </button>
        </p>
      ) : (
        <div>
          <SearchBox label={`${title}的姓名或工号`} value={sought} onType={seek} />
          {!isRequired && <p class="help">{form.declarationOf(path)?.description}</p>}
          {found.slice(0, MOST_OFFERED).map(({ id, name, about }) => (
            <button key={id} type="button" class="candidate" onClick={() => form.set(path, id)}>
              <strong>{name}</strong>（{id}）<span class="help">{about}</span>
            </button>
          ))}
          {found.length > MOST_OFFERED && (
            <p class="help">另有 {found.length - MOST_OFFERED} 人，可再加上工号或职务查找。</p>
          )}
          {sought !== "" && found.length === 0 && <p class="help">本计划中没有这个人。</p>}
        </div>
      )}
    </div>
  );
}
