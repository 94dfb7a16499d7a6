import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { grouped } from "../../values/format.ts";

/** One page of a long list, and the buttons that turn it. A change of `order` goes back to the first. */
export function usePage<Row>(rows: readonly Row[], size: number, order = ""): [shown: Row[], pager: VNode | null] {
  const [turned, turn] = useState({ page: 0, order });
  const last = Math.max(Math.ceil(rows.length / size) - 1, 0);
  const page = turned.order === order ? Math.min(turned.page, last) : 0;
  const button = (label: string, to: number): VNode => (
    <button type="button" disabled={to === page || to < 0 || to > last} onClick={() => turn({ page: to, order })}>
      {label}
    </button>
  );
  const pager = (
    <p class="buttons pager">
      <span class="help">
        第 {grouped(page * size + 1)}–{grouped(Math.min((page + 1) * size, rows.length))} 项，共 {grouped(rows.length)}{" "}
        项
      </span>
      {button("第一页", 0)}
      {button("上一页", page - 1)}
      {button("下一页", page + 1)}
      {button("最后一页", last)}
    </p>
  );
  return [rows.slice(page * size, (page + 1) * size), last > 0 ? pager : null];
}

export function SearchBox({
  label,
  value,
  onType,
}: {
  label: string;
  value: string;
  onType(value: string): void;
}): VNode {
  return (
    <input
      type="search"
      class="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={(event) => onType(event.currentTarget.value)}
    />
  );
}
