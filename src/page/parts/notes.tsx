import type { VNode } from "preact";
import type { Note, NoteStatus } from "../../editor/protocol.ts";
import { goToField } from "../state/navigation.ts";
import { useForm } from "../state/plan-form.ts";
import { NOTE_STATUSES, statusLabel } from "./statuses.ts";

const MOST_LISTED = 100;

export function Badge({ status, count }: { status: NoteStatus; count?: number }): VNode {
  return (
    <span class={`badge is-${status}`}>
      {statusLabel(status)}
      {count !== undefined && ` ${count}`}
    </span>
  );
}

export function Tally({ notes }: { notes: readonly Note[] }): VNode {
  return (
    <p class="tally" role="status">
      {NOTE_STATUSES.map((status) => {
        const count = notes.filter((note) => note.status === status).length;
        return count > 0 && <Badge key={status} status={status} count={count} />;
      })}
    </p>
  );
}

function Suggestion({ note: { suggestion, path } }: { note: Note }): VNode | null {
  const form = useForm();
  if (!suggestion) return null;
  const { shown, typed } = suggestion;
  if (!path || typed === undefined) return <span class="suggestion">合规值：{shown}</span>;
  const adopt = (): void => {
    form.set(path, typed);
    form.reveal(path);
  };
  return (
    <button type="button" class="suggestion" onClick={adopt}>
      改为 {shown}
    </button>
  );
}

function Place({ note: { path, place } }: { note: Note }): VNode | null {
  if (!place) return null;
  if (!path) return <span class="place">{place}</span>;
  return (
    <button type="button" class="link place" onClick={() => goToField(path)}>
      {place}
    </button>
  );
}

function onlyNamesField({ status, message }: Note): boolean {
  return status === "blank" && message.startsWith("请填写");
}

/** Away from its field, a note says where it belongs and leads there. */
export function NoteList({ notes, isAtField }: { notes: readonly Note[]; isAtField?: boolean }): VNode | null {
  if (notes.length === 0) return null;
  return (
    <ul class="notes">
      {notes.slice(0, MOST_LISTED).map((note, index) => (
        <li key={index} class={`note is-${note.status}`}>
          <Badge status={note.status} /> {note.title && <strong>{note.title}</strong>}{" "}
          {(isAtField || !onlyNamesField(note)) && <span>{note.message}</span>}
          {note.citation && <cite>{note.citation}</cite>}
          {isAtField ? <Suggestion note={note} /> : <Place note={note} />}
        </li>
      ))}
      {notes.length > MOST_LISTED && <li class="help">另有 {notes.length - MOST_LISTED} 项。</li>}
    </ul>
  );
}

/** The notes at a field. What passes takes one line until it is opened. */
export function Notes({ notes }: { notes: readonly Note[] }): VNode {
  const passed = notes.filter(({ status }) => status === "pass");
  return (
    <>
      <NoteList isAtField notes={notes.filter(({ status }) => status !== "pass")} />
      {passed.length > 0 && (
        <details class="passed">
          <summary>符合：{[...new Set(passed.map(({ title }) => title))].join("、")}</summary>
          <NoteList isAtField notes={passed} />
        </details>
      )}
    </>
  );
}

export function Passed({ notes }: { notes: readonly Note[] }): VNode | null {
  if (notes.length === 0) return null;
  return (
    <details class="passed">
      <summary>符合的 {notes.length} 项</summary>
      <NoteList notes={notes} />
    </details>
  );
}

export function Remarks({ remarks }: { remarks: readonly string[] }): VNode {
  return (
    <>
      {remarks.map((remark) => (
        <p key={remark} class="help remark">
          {remark}
        </p>
      ))}
    </>
  );
}
