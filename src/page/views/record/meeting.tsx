import type { VNode } from "preact";
import { type Fields, fieldsOf, itemsOf, textOf, type Value } from "../../../editor/edits.ts";
import type { Candidate } from "../../../editor/steps/choices.ts";
import type { Path } from "../../../messages/problem.ts";
import { definition } from "../../../plan/schema.ts";
import { choicesOf } from "../../form/known-names.ts";
import { TextBox } from "../../parts/boxes.tsx";
import { Select } from "../../parts/choices.tsx";
import { useForm } from "../../state/plan-form.ts";
import { PeopleList } from "./people-list.tsx";

const VOTES = choicesOf(definition("Vote")) ?? [];

interface MeetingProps {
  at: Path;
  people: readonly Candidate[];
}

export function MeetingFields({ at, people }: MeetingProps): VNode {
  return (
    <>
      <Motions at={at} />
      <Ballots at={at} people={people} />
    </>
  );
}

/** A ballot has a vote for each motion, so it gains and loses one with them. A new vote is never guessed. */
function Motions({ at }: { at: Path }): VNode {
  const form = useForm();
  const path = [...at, "motions"];
  const motions = itemsOf(form.typedAt(path) ?? [{}]).map(fieldsOf);
  const restate = (next: Fields[], revote: (votes: Value[]) => Value[]): void => {
    const ballots = Object.entries(fieldsOf(form.typedAt([...at, "ballots"])));
    const revoted = Object.fromEntries(ballots.map(([id, votes]) => [id, revote(itemsOf(votes))]));
    form.set(at, { ...fieldsOf(form.typedAt(at)), motions: next, ...(ballots.length > 0 && { ballots: revoted }) });
  };
  return (
    <section class="by-person" aria-label="议案">
      <h4>议案</h4>
      {motions.map(({ title, special }, index) => (
        <p key={index} class="buttons motion">
          {index + 1}
          <TextBox
            aria-label={`议案 ${index + 1} 的名称`}
            placeholder="关于……的议案"
            value={textOf(title)}
            onType={(typed) => form.set([...path, index, "title"], typed)}
          />
          <label title="变更、延期等须经特别多数通过的事项">
            <input
              type="checkbox"
              checked={special === "true"}
              onChange={() => form.set([...path, index, "special"], String(special !== "true"))}
            />
            特别议案
          </label>
          <button
            type="button"
            class="icon"
            aria-label={`删除：议案 ${index + 1}`}
            disabled={motions.length === 1}
            onClick={() => restate(motions.toSpliced(index, 1), (votes) => votes.toSpliced(index, 1))}
          >
            ×
          </button>
        </p>
      ))}
      <button type="button" class="add" onClick={() => restate([...motions, {}], (votes) => [...votes, ""])}>
        添加议案
      </button>
    </section>
  );
}

function Ballots({ at, people }: MeetingProps): VNode {
  const form = useForm();
  const path = [...at, "ballots"];
  const motions = [...itemsOf(form.typedAt([...at, "motions"]) ?? [{}]).keys()];
  const given = fieldsOf(form.typedAt(path));
  const votesOf = (id: string): string[] => motions.map((motion) => textOf(itemsOf(given[id])[motion]));
  const cast = (ballots: [id: string, votes: string[]][]): void => {
    const all = new Map([...Object.keys(given).map((id) => [id, votesOf(id)] as const), ...ballots]);
    const present = [...all].filter(([, votes]) => votes.some(Boolean));
    if (present.length > 0) form.set(path, Object.fromEntries(present));
    else form.remove(path);
  };
  const voters = people.filter(({ hasNoUnits }) => !hasNoUnits);
  const forRest = voters.some(({ id }) => votesOf(id).includes("")) && (
    <Select
      aria-label="未填的都设为"
      placeholder="未填的都设为…"
      choices={VOTES}
      value=""
      onChoose={(vote) => cast(voters.map(({ id }) => [id, votesOf(id).map((own) => own || vote)]))}
    />
  );
  return (
    <section class="by-person" aria-label="表决票">
      <header class="heading">
        <h4>表决票</h4>
        <p class="help">已填 {Object.keys(given).length} 人。未出席的留空；只出会议通知的，全部留空。</p>
      </header>
      <PeopleList people={people} forRest={forRest}>
        {({ id, name }) =>
          motions.map((motion) => (
            <Select
              key={motion}
              aria-label={`${name}（${id}）对议案 ${motion + 1}`}
              placeholder={`议案 ${motion + 1}`}
              choices={VOTES}
              value={votesOf(id)[motion] ?? ""}
              onChoose={(vote) => cast([[id, votesOf(id).with(motion, vote)]])}
            />
          ))
        }
      </PeopleList>
    </section>
  );
}
