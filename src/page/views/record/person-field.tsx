import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { applies } from "../../../editor/applicability.ts";
import { type Edit, textOf } from "../../../editor/edits.ts";
import type { Candidate } from "../../../editor/steps/choices.ts";
import { helpFrom } from "../../../editor/views/help.ts";
import type { At } from "../../form/shapes.ts";
import { SearchBox } from "../../parts/paging.tsx";
import { useForm } from "../../state/plan-form.ts";
import { PersonName, useSearch } from "./people-list.tsx";

const MOST_OFFERED = 8;

/** Nobody is chosen by typing alone: the user picks a row that shows the id, the post and the quantity. */
export function PersonField({ path, people }: At & { people: readonly Candidate[] }): VNode {
  const form = useForm();
  const [sought, seek] = useState("");
  const search = useSearch(people);
  const [typed, newcomer] = [textOf(form.typedAt(path)), path.with(-1, "newcomer")];
  const isNew = path.at(-1) === "to" && form.typedAt(newcomer) !== undefined;
  const chosen = people.find(({ id }) => id === typed) ?? (isNew ? { id: typed, name: "新增", about: "" } : undefined);
  const admit = (): void => {
    form.edit({ op: "set", path, value: sought.trim() }, { op: "set", path: newcomer, value: { name: "" } });
    form.reveal([...newcomer, "name"]);
  };
  const clear = (): void =>
    form.edit(...[path, ...(isNew ? [newcomer] : [])].map((each): Edit => ({ op: "remove", path: each })));
  const isRequired = form.shapeOf(path.slice(0, -1)).required?.includes(String(path.at(-1)));
  const title = form.titleOf(path);
  const isExact = ({ name, id }: Candidate): number => Number([name, id].includes(sought.trim()));
  const isListed = sought !== "" || (isRequired && people.length <= MOST_OFFERED);
  const found = isListed ? search(sought).sort((a, b) => isExact(b) - isExact(a)) : [];
  const mayAdmit = path.at(-1) === "to" && applies(form.data, newcomer);
  const help = mayAdmit
    ? "不在名册中的，请输入其工号。"
    : helpFrom(form.declarationOf(path)?.description, form.data, path);
  return (
    <div class="field person-field">
      <span class={isRequired ? "required" : undefined}>{title}</span>
      {chosen ? (
        <p>
          <PersonName {...chosen} />{" "}
          <button type="button" class="link" onClick={clear}>
            换一人
          </button>
        </p>
      ) : (
        <div>
          <SearchBox label={`${title}的姓名或工号`} value={sought} onType={seek} />
          {!isRequired && <p class="help">{help}</p>}
          {found.slice(0, MOST_OFFERED).map((person) => (
            <button key={person.id} type="button" class="candidate" onClick={() => form.set(path, person.id)}>
              <PersonName {...person} />
            </button>
          ))}
          {found.length > MOST_OFFERED && (
            <p class="help">另有 {found.length - MOST_OFFERED} 人，可再加上工号或职务查找。</p>
          )}
          {sought !== "" && found.length === 0 && <p class="help">本计划中没有这个人。</p>}
          {mayAdmit && sought.trim() !== "" && !found.some(isExact) && (
            <button type="button" class="add" onClick={admit}>
              新增工号为 {sought.trim()} 的持有人
            </button>
          )}
        </div>
      )}
    </div>
  );
}
