import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { searchOver } from "../../../editor/company/search.ts";
import type { Candidate } from "../../../editor/steps/choices.ts";
import { SearchBox, usePage } from "../../parts/paging.tsx";

const PAGE_SIZE = 8;

export function useSearch(people: readonly Candidate[]): (sought: string) => Candidate[] {
  return useMemo(() => searchOver(people, ({ name, id, about }) => [name, id, about]), [people]);
}

export function PersonName({ name, id, about }: Candidate): VNode {
  return (
    <span>
      <strong>{name}</strong>（{id}）<span class="help">{about}</span>
    </span>
  );
}

interface PeopleListProps {
  people: readonly Candidate[];
  /** Fills in everyone who is left. */
  forRest: ComponentChildren;
  children(person: Candidate): ComponentChildren;
}

/** A line of controls for each person, a page at a time. */
export function PeopleList({ people, forRest, children: controlsOf }: PeopleListProps): VNode {
  const [sought, seek] = useState("");
  const [shown, pager] = usePage(useSearch(people)(sought), PAGE_SIZE, sought);
  return (
    <>
      <p class="buttons">
        <SearchBox label="查找姓名或工号" value={sought} onType={seek} />
        {forRest}
      </p>
      {shown.map((person) => (
        <div key={person.id} class="person-line">
          <PersonName {...person} />
          {controlsOf(person)}
        </div>
      ))}
      {pager}
    </>
  );
}
