import type { VNode } from "preact";

/** Strokes on a square of 20. */
const STROKES = {
  home: "M3 9.5 10 3.5l7 6M5 8.5V16.5h3.5v-4.5h3v4.5H15V8.5",
  people: "M8 9.5a3 3 0 1 0 0-6 3 3 0 0 0 0 6M2.5 16.5a5.5 4.5 0 0 1 11 0M13 3.8a3 3 0 0 1 0 5.4M15 12.5q2.5 1.2 2.5 4",
  search: "M9 14.5a5.5 5.5 0 1 0 0-11 5.5 5.5 0 0 0 0 11M13 13l4 4",
  check: "M10 17.5a7.5 7.5 0 1 0 0-15 7.5 7.5 0 0 0 0 15M6.5 10l2.5 2.5 4.5-5",
  record: "M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3",
  documents: "M5 2.5h6.5l4 4v11H5zM11.5 2.5v4h4M7.5 10.5H13M7.5 13.5H13",
  figures: "M3 3v14h14M7 14v-4M11 14V5.5M15 14V8",
  terms: "M7.5 5H17M7.5 10H17M7.5 15H17M3 5h1.5M3 10h1.5M3 15h1.5",
  calendar: "M3.5 5h13v11.5h-13zM3.5 8.5h13M7 3v3M13 3v3",
  undo: "M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4",
  lock: "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3",
};

export type IconName = keyof typeof STROKES;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="glyph" viewBox="0 0 20 20" aria-hidden="true">
      <path d={STROKES[name]} />
    </svg>
  );
}
